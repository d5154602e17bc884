endpoints:
  /merchant/product/activate:
    does: lets a product take new plans again. A repeat is harmless.
  /merchant/product/copy:
    does: makes a product like another, with "(Copy)" after its name and no plans. The default product cannot be copied. A repeat makes another.
  /merchant/product/delete:
    does: takes a product out of the list. It fails for the default product, and while the product has plans that are neither archived nor deleted.
  /merchant/product/detail:
    does: gets a product. A missing or deleted one gives code 50, with no reason.
    read: true
  /merchant/product/edit:
    does: changes the fields that are set, and brings back a deleted product. On the default product it blanks the fields that are not set. A repeat is harmless.
  /merchant/product/inactivate:
    does: stops a product from taking new plans; those that it has go on. It fails for the default product. A repeat is harmless.
  /merchant/product/list:
    does: lists the products that are not deleted. The default product is an extra item on every page, even past the end, so no page is empty.
    read: true
  /merchant/product/new:
    does: makes a product, which groups plans. A repeat makes another.

enums:
  ProductStatus:
    doc: says whether a product takes new plans.
    values: {ProductActive: [1], ProductInactive: [2]}

types:
  Product:
    alias: Product
    doc: groups plans. A user has at most one active subscription for each product.
    fields:
      id: is UniBee's id for it. 0 is the default product, which every account has.
      metaData: holds your own values, as JSON text.
      status: &productStatus {enum: ProductStatus, doc: says whether it takes new plans.}
  ProductNewRequest:
    alias: CreateProductRequest
    doc: describes a new product. ProductName is required.
    fields:
      status: {enum: ProductStatus, doc: is ProductActive by default.}
      productName: is the name that customers see.
      imageUrl: is the URL of a picture, by default your company's logo.
      homeUrl: is the URL of its web page, by default your company's.
  ProductEditRequest:
    alias: EditProductRequest
    doc: changes a product. A nil field keeps the present value, except on the default product, where it clears the value.
    fields:
      status: *productStatus
      metadata: replaces all of your own values.
      productName: is the name that customers see. It cannot be empty.
  ProductListRequest:
    alias: ListProductsParams
    doc: filters, sorts and pages a list of products.
    fields:
      status: {enum: ProductStatus, doc: keeps the items in these states.}
      sortField: is id (the default), create_time or gmt_modify.
  ProductActivateRequest: {}
  ProductCopyRequest: {}
  ProductDeleteRequest: {}
  ProductDetailRequest: {}
  ProductInactivateRequest: {}
