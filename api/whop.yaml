# Whop's List Plans at API version 2026-06-09, written by hand from Whop's documentation and SDKs.
# A description continues a Go comment that starts with the name. Enums are open, so their values
# are listed under x-go-constants and not under enum.
openapi: 3.0.3
info:
  title: Whop List Plans
  version: "2026-06-09"
servers:
  - url: https://api.whop.com/api/v1
  - url: https://sandbox-api.whop.com/api/v1
security:
  - bearer: []
paths:
  /plans:
    get:
      operationId: PlanList
      summary: calls GET /plans.
      x-go-request: ListPlansParams
      x-go-result: PlanPage
      parameters:
        - {in: header, name: Api-Version-Date, required: true, schema: {type: string, pattern: '^\d{4}-\d\d-\d\d(-\d+)?$'}}
        - {in: query, name: account_id, required: true, schema: {type: string}}
        - {in: query, name: direction, schema: {type: string}}
        - {in: query, name: order, schema: {type: string}}
        - {in: query, name: "release_methods[]", schema: &strings {type: array, items: {type: string}}}
        - {in: query, name: "visibilities[]", schema: *strings}
        - {in: query, name: "plan_types[]", schema: *strings}
        - {in: query, name: "product_ids[]", schema: *strings}
        - {in: query, name: created_before, schema: {type: string, format: date-time}}
        - {in: query, name: created_after, schema: {type: string, format: date-time}}
        - {in: query, name: first, schema: &size {type: integer, minimum: 1, maximum: 100}}
        - {in: query, name: after, schema: {type: string}}
        - {in: query, name: last, schema: *size}
        - {in: query, name: before, schema: {type: string}}
      responses:
        "200":
          description: A page of plans.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PlanPage"}
        default:
          description: A refusal or a failure.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ErrorReply"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  schemas:
    ListPlansParams:
      description: filters, sorts and pages a list of plans. AccountID is required.
      type: object
      required: [account_id]
      properties:
        account_id:
          description: is the account whose plans are listed, such as biz_123.
          type: string
          x-go-name: AccountID
          x-oapi-codegen-extra-tags: {query: "account_id,required"}
        direction:
          description: is Descending by default.
          allOf: [{$ref: "#/components/schemas/Direction"}]
          x-oapi-codegen-extra-tags: {query: direction}
        order:
          description: is OrderByCreatedAt by default.
          allOf: [{$ref: "#/components/schemas/Order"}]
          x-oapi-codegen-extra-tags: {query: order}
        release_methods:
          description: keeps the plans that are released in these ways.
          type: array
          items: {$ref: "#/components/schemas/ReleaseMethod"}
          x-oapi-codegen-extra-tags: {query: "release_methods[]"}
        visibilities:
          description: keeps the plans with these visibilities.
          type: array
          items: {$ref: "#/components/schemas/Visibility"}
          x-oapi-codegen-extra-tags: {query: "visibilities[]"}
        plan_types:
          description: keeps the plans of these types.
          type: array
          items: {$ref: "#/components/schemas/PlanType"}
          x-oapi-codegen-extra-tags: {query: "plan_types[]"}
        product_ids:
          description: keeps the plans of these products.
          type: array
          items: {type: string}
          x-go-name: ProductIDs
          x-oapi-codegen-extra-tags: {query: "product_ids[]"}
        created_before:
          description: keeps the plans made earlier than this, unless it is zero.
          type: string
          format: date-time
          x-oapi-codegen-extra-tags: {query: created_before, json: "created_before,omitzero"}
        created_after:
          description: keeps the plans made later than this, unless it is zero.
          type: string
          format: date-time
          x-oapi-codegen-extra-tags: {query: created_after, json: "created_after,omitzero"}
        first:
          description: is the size of a page read forward, at most 100, which is the default.
          type: integer
          format: int64
          x-oapi-codegen-extra-tags: {query: first}
        after:
          description: is the EndCursor of the page to go forward from.
          type: string
          x-oapi-codegen-extra-tags: {query: after}
        last:
          description: is the size of a page read backward, at most 100.
          type: integer
          format: int64
          x-oapi-codegen-extra-tags: {query: last}
        before:
          description: is the StartCursor of the page to go backward from.
          type: string
          x-oapi-codegen-extra-tags: {query: before}

    PlanPage:
      description: is one page of plans.
      type: object
      required: [data, page_info]
      properties:
        data:
          description: are the plans.
          type: array
          items: {$ref: "#/components/schemas/Plan"}
          x-go-name: Items
        page_info: {$ref: "#/components/schemas/PageInfo"}

    PageInfo:
      description: says where a page lies in its list.
      type: object
      required: [start_cursor, end_cursor, has_next_page, has_previous_page]
      properties:
        start_cursor:
          <<: &text {type: string, nullable: true, x-go-type-skip-optional-pointer: true}
          description: goes in Before to get the previous page. It can be empty.
        end_cursor: {<<: *text, description: goes in After to get the next page. It can be empty.}
        has_next_page: {type: boolean, description: says whether plans follow.}
        has_previous_page: {type: boolean, description: says whether plans come before.}

    Plan:
      description: is a way to buy a product on Whop.
      type: object
      required: [id, created_at, updated_at, visibility, plan_type, release_method, currency, purchase_url,
        initial_price, renewal_price, unlimited_stock, adaptive_pricing_enabled]
      properties:
        id: {type: string, x-go-name: ID, description: "is Whop's id for it, such as plan_123."}
        created_at: {type: string, format: date-time, description: is when it was made.}
        updated_at: {type: string, format: date-time, description: is when it last changed.}
        title: {<<: *text, description: is the name that customers see.}
        description: {<<: *text, description: is the text that customers see.}
        internal_notes: {<<: *text, description: "is text for your team. It is empty without the plan:basic:read scope."}
        purchase_url: {type: string, x-go-name: PurchaseURL, description: is its checkout page.}
        visibility: {$ref: "#/components/schemas/Visibility"}
        plan_type: {$ref: "#/components/schemas/PlanType"}
        release_method: {$ref: "#/components/schemas/ReleaseMethod"}
        three_ds_level:
          description: is empty if the plan does not set one.
          allOf: [{$ref: "#/components/schemas/ThreeDSLevel"}]
          nullable: true
          x-go-name: ThreeDSLevel
          x-go-type-skip-optional-pointer: true
        currency: {type: string, description: "is a lower-case code, such as usd or btc."}
        initial_price:
          <<: &price {type: number, nullable: true, x-go-type: json.Number, x-go-type-skip-optional-pointer: true}
          description: |-
            is charged once, as exact decimal text in major units: 10.43 is $10.43.
            On a renewing plan with no trial, the first charge is this plus RenewalPrice.
            It is empty if Whop sends null, which does not mean that the plan is free.
        renewal_price: {<<: *price, description: "is charged each period, as exact decimal text in major units. It is empty if Whop sends null."}
        adaptive_pricing_enabled: {type: boolean, description: says whether buyers can pay in their own currency.}
        billing_period:
          <<: &count {type: integer, format: int64, nullable: true, x-go-type-skip-optional-pointer: false}
          description: is the days between charges. It is nil for a one-time plan.
        expiration_days: {<<: *count, description: is how many days access lasts. It is nil if there is no end.}
        trial_period_days: {<<: *count, description: is the days of free trial. It is nil if there is none.}
        split_pay_required_payments: {<<: *count, description: is the number of instalments. It is nil if there are none.}
        member_count: {<<: *count, description: "is how many members are on it. It is nil without the plan:basic:read scope."}
        stock: {<<: *count, description: "is how many are left to sell. It is nil without the plan:basic:read scope."}
        unlimited_stock: {type: boolean, description: says that Stock does not apply.}
        metadata:
          description: holds your own values.
          type: object
          nullable: true
          x-go-type: map[string]any
          x-go-type-skip-optional-pointer: true
        account:
          <<: &object {nullable: true, x-go-type-skip-optional-pointer: false}
          description: is the seller. It can be nil.
          allOf: [{$ref: "#/components/schemas/Account"}]
        product: {<<: *object, description: is what the plan sells. It can be nil., allOf: [{$ref: "#/components/schemas/Product"}]}
        invoice: {<<: *object, description: "is the invoice that the plan was made for, if any.", allOf: [{$ref: "#/components/schemas/Invoice"}]}
        payment_method_configuration:
          <<: *object
          description: is nil if the account's own settings apply.
          allOf: [{$ref: "#/components/schemas/PaymentMethodConfiguration"}]

    Account:
      description: is a seller on Whop.
      type: object
      properties: &titled
        id: &id {type: string, x-go-name: ID, description: is Whop's id for it.}
        title: {type: string, description: is its name.}
    Product:
      description: is something sold on Whop.
      type: object
      properties: *titled
    Invoice:
      description: names an invoice.
      type: object
      properties:
        id: *id
    PaymentMethodConfiguration:
      description: says how buyers can pay for a plan.
      type: object
      properties:
        enabled: {<<: *strings, description: are the methods that are offered.}
        disabled: {<<: *strings, description: are taken out of Whop's defaults.}
        include_platform_defaults: {type: boolean, description: also offers Whop's default methods.}

    ErrorReply:
      description: is the body of a failure.
      type: object
      properties:
        error: {$ref: "#/components/schemas/ErrorDetail"}
    ErrorDetail:
      description: says what went wrong. Any part can be missing.
      type: object
      properties:
        type: {<<: *text, description: is the kind of failure.}
        code: {<<: *text, description: narrows Type down.}
        message: {<<: *text, description: explains it.}

    PlanType:
      description: says how often a plan is charged.
      type: string
      x-go-enum: true
      x-go-constants:
        - {name: PlanRenewal, literal: '"renewal"'}
        - {name: PlanOneTime, literal: '"one_time"'}
    ReleaseMethod:
      description: says how a buyer gets in.
      type: string
      x-go-enum: true
      x-go-constants:
        - {name: ReleaseBuyNow, literal: '"buy_now"'}
        - {name: ReleaseWaitlist, literal: '"waitlist"'}
    Visibility:
      description: says who can see a plan.
      type: string
      x-go-enum: true
      x-go-constants:
        - {name: VisibilityVisible, literal: '"visible"'}
        - {name: VisibilityHidden, literal: '"hidden"'}
        - {name: VisibilityArchived, literal: '"archived"'}
        - {name: VisibilityQuickLink, literal: '"quick_link"'}
        - {name: VisibilityAll, literal: '"all"', doc: is only a filter.}
        - {name: VisibilityNotArchived, literal: '"not_archived"', doc: is only a filter.}
        - {name: VisibilityNotQuickLink, literal: '"not_quick_link"', doc: is only a filter.}
    ThreeDSLevel:
      description: says when a card payment needs 3-D Secure.
      type: string
      x-go-enum: true
      x-go-constants:
        - {name: ThreeDSMandateChallenge, literal: '"mandate_challenge"'}
        - {name: ThreeDSMandateIfRequired, literal: '"mandate_if_required"'}
        - {name: ThreeDSFrictionless, literal: '"frictionless"'}
        - {name: ThreeDSFrictionlessIfRequired, literal: '"frictionless_if_required"'}
    Direction:
      description: is the direction of a sort.
      type: string
      x-go-enum: true
      x-go-constants:
        - {name: Ascending, literal: '"asc"'}
        - {name: Descending, literal: '"desc"'}
    Order:
      description: is what a list is sorted by.
      type: string
      x-go-enum: true
      x-go-constants:
        - {name: OrderByID, literal: '"id"'}
        - {name: OrderByActiveMembersCount, literal: '"active_members_count"'}
        - {name: OrderByCreatedAt, literal: '"created_at"'}
        - {name: OrderByInternalNotes, literal: '"internal_notes"'}
        - {name: OrderByExpiresAt, literal: '"expires_at"', doc: "is in Whop's documentation; its SDKs have expiration_days instead."}
