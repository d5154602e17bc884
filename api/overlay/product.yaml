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
  ProductEditRequest:
    alias: EditProductRequest
    doc: changes a product. A nil field keeps what is there, except on the default product, where it is blanked.
    fields:
      status: *productStatus
      metadata: replaces all of your own values.
  ProductListRequest:
    alias: ListProductsParams
    doc: filters, sorts and pages a list of products.
    fields:
      status: {enum: ProductStatus, doc: keeps the items in these states.}
      sortField: is id (the default), create_time or gmt_modify.
