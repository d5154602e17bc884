endpoints:
  /merchant/checkout/archive:
    does: takes a checkout template out of the list. It refuses the default one. A repeat is harmless.
  /merchant/checkout/detail:
    does: gets a checkout template with its settings.
    read: true
  /merchant/checkout/edit_checkout:
    does: replaces a checkout template whole, so what is left out is cleared. It refuses the default one. A repeat is harmless.
  /merchant/checkout/get_link:
    does: builds the address of the hosted checkout page for a plan and a template. The January 2026 build checks neither id.
    read: true
  /merchant/checkout/list:
    does: lists the checkout templates, the newest first, with no pages. The first call makes the default one; it is safe to repeat.
    read: true
  /merchant/checkout/new_checkout:
    does: makes a template for the hosted checkout page. It needs a Name. A repeat makes another.

types:
  MerchantCheckout:
    doc: is a template for the hosted checkout page.
    fields:
      data: is the page's settings, which the server stores without reading.
      stagingData: is a second set of settings, for a draft.
      isDefault: says whether it is the one that the server made, which cannot be changed.
      updateTime: is when it last changed, in Unix seconds.
  CheckoutNewCheckoutRequest:
    fields: &template
      name: labels the template for your team. A new template must have one.
      data: is the page's settings, which the server stores without reading.
      stagingData: is a second set of settings, for a draft.
  CheckoutEditCheckoutRequest:
    fields:
      <<: *template
      checkoutId: &templateId is the ID of a template from CheckoutList.
  CheckoutArchiveRequest:
    fields:
      checkoutId: *templateId
  CheckoutDetailRequest:
    fields:
      checkoutId: *templateId
  CheckoutGetLinkRequest:
    fields:
      checkoutId: *templateId
  CheckoutListRequest:
    fields:
      SearchKey: keeps the templates with this text in their id, name or description.
