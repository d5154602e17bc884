# UniBee's contract as published, faults included. Written by `make update-spec`; see README.md here.
components:
  schemas:
    github.com.gogf.gf.v2.encoding.gjson.Json:
      type: object
      x-build: daily,buildtime:202605281250
    interface:
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.CreditAccount:
      properties:
        amount:
          format: int64
          type: integer
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        currencyAmount:
          format: int64
          type: integer
        exchangeRate:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        payoutEnable:
          format: int
          type: integer
        rechargeEnable:
          format: int
          type: integer
        totalDecrementAmount:
          format: int64
          type: integer
        totalIncrementAmount:
          format: int64
          type: integer
        type:
          format: int
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.CreditConfig:
      properties:
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        discountCodeExclusive:
          format: int
          type: integer
        exchangeRate:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        logo:
          format: string
          type: string
        logoUrl:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        payoutEnable:
          format: int
          type: integer
        previewDefaultUsed:
          format: int
          type: integer
        rechargeEnable:
          format: int
          type: integer
        recurring:
          format: int
          type: integer
        totalDecrementAmount:
          format: int64
          type: integer
        totalIncrementAmount:
          format: int64
          type: integer
        type:
          format: int
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.CreditConfigStatistics:
      properties:
        id:
          format: int64
          type: integer
        totalDecrementAmount:
          format: int64
          type: integer
        totalIncrementAmount:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.CreditPayout:
      properties:
        creditAmount:
          format: int64
          type: integer
        currencyAmount:
          format: int64
          type: integer
        exchangeRate:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.CreditRecharge:
      properties:
        accountType:
          format: int
          type: integer
        createTime:
          format: int64
          type: integer
        creditId:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        name:
          format: string
          type: string
        paidTime:
          format: int64
          type: integer
        paymentAmount:
          format: string
          type: string
        paymentId:
          format: string
          type: string
        rechargeId:
          format: string
          type: string
        rechargeStatus:
          format: int
          type: integer
        totalAmount:
          format: int64
          type: integer
        totalRefundAmount:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.CreditTransaction:
      properties:
        accountType:
          format: int
          type: integer
        bizId:
          format: string
          type: string
        by:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        creditAmountAfter:
          format: int64
          type: integer
        creditAmountBefore:
          format: int64
          type: integer
        creditId:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        deltaAmount:
          format: int64
          type: integer
        deltaCurrencyAmount:
          format: int64
          type: integer
        description:
          format: string
          type: string
        exchangeRate:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        name:
          format: string
          type: string
        transactionId:
          format: string
          type: string
        transactionType:
          format: int
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Currency:
      properties:
        Currency:
          format: string
          type: string
        Scale:
          format: int
          type: integer
        Symbol:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.EmailGatewayConnectionAPIKeys:
      properties:
        apiKey:
          format: string
          type: string
        apiSecret:
          format: string
          type: string
        authType:
          format: string
          type: string
        oauthToken:
          format: string
          type: string
        password:
          format: string
          type: string
        skipTLSVerify:
          format: bool
          type: boolean
        smtpHost:
          format: string
          type: string
        smtpPort:
          format: int64
          type: integer
        useTLS:
          format: bool
          type: boolean
        username:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate:
      properties:
        apiKey:
          format: string
          type: string
        apiSecret:
          format: string
          type: string
        authType:
          format: string
          type: string
        oauthToken:
          format: string
          type: string
        password:
          format: string
          type: string
        skipTLSVerify:
          format: bool
          type: boolean
        smtpHost:
          format: string
          type: string
        smtpPort:
          format: int64
          type: integer
        useTLS:
          format: bool
          type: boolean
        username:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.EmailLocalizationTemplate:
      properties:
        content:
          format: string
          type: string
        language:
          format: string
          type: string
        title:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.EventMetricCharge:
      properties:
        chargeAmount:
          format: int64
          type: integer
        chargePricing:
          $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
        currency:
          format: string
          type: string
        currentValue:
          format: int64
          type: integer
        graduatedStep:
          $ref: '#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep'
        planId:
          format: int64
          type: integer
        totalChargeAmount:
          format: int64
          type: integer
        unitAmount:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.ExternalDiscountParam:
      properties:
        cycleLimit:
          format: '*int'
          type: integer
        discountAmount:
          format: '*int64'
          type: integer
        discountPercentage:
          format: '*int64'
          type: integer
        endTime:
          format: '*int64'
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        recurring:
          format: '*bool'
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.GatewayCurrencyExchange:
      properties:
        exchange_amount:
          format: int64
          type: integer
        exchange_rate:
          format: float64
          type: number
        from_currency:
          format: string
          type: string
        to_currency:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.GroupPlanIntervalSelector:
      properties:
        intervalCount:
          format: int64
          type: integer
        intervalUnit:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.GroupPlanSelector:
      properties:
        currency:
          items:
            format: string
            type: string
          type: array
        groupPlanIntervalSelector:
          items:
            $ref: '#/components/schemas/unibee.api.bean.GroupPlanIntervalSelector'
          type: array
        type:
          items:
            format: int64
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Invoice:
      properties:
        PaymentMethodId:
          format: string
          type: string
        autoCharge:
          format: bool
          type: boolean
        billingCycleAnchor:
          format: int64
          type: integer
        bizType:
          format: int
          type: integer
        countryCode:
          format: string
          type: string
        createFrom:
          format: string
          type: string
        creditAccount:
          $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
        creditPayout:
          $ref: '#/components/schemas/unibee.api.bean.CreditPayout'
        cryptoAmount:
          format: int64
          type: integer
        cryptoCurrency:
          format: string
          type: string
        currency:
          format: string
          type: string
        data:
          format: string
          type: string
        dayUtilDue:
          format: int64
          type: integer
        discount:
          $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
        discountAmount:
          format: int64
          type: integer
        discountCode:
          format: string
          type: string
        finishTime:
          format: int64
          type: integer
        gatewayId:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        invoiceName:
          format: string
          type: string
        lines:
          format: '[]*bean.InvoiceItemSimplify'
          items:
            $ref: '#/components/schemas/unibee.api.bean.InvoiceItemSimplify'
          type: array
        link:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        originAmount:
          format: int64
          type: integer
        partialCreditPaidAmount:
          format: int64
          type: integer
        paymentId:
          format: string
          type: string
        paymentLink:
          format: string
          type: string
        paymentType:
          format: string
          type: string
        periodEnd:
          format: int64
          type: integer
        periodStart:
          format: int64
          type: integer
        planSnapshot:
          $ref: '#/components/schemas/unibee.api.bean.InvoicePlanSnapshot'
        productName:
          format: string
          type: string
        promoCreditAccount:
          $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
        promoCreditDiscountAmount:
          format: int64
          type: integer
        promoCreditPayout:
          $ref: '#/components/schemas/unibee.api.bean.CreditPayout'
        promoCreditTransaction:
          $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
        prorationDate:
          format: int64
          type: integer
        prorationScale:
          format: int64
          type: integer
        refundId:
          format: string
          type: string
        sendNote:
          format: string
          type: string
        sendStatus:
          format: int
          type: integer
        status:
          format: int
          type: integer
        subscriptionAmount:
          format: int64
          type: integer
        subscriptionAmountExcludingTax:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        taxAmount:
          format: int64
          type: integer
        taxPercentage:
          format: int64
          type: integer
        totalAmount:
          format: int64
          type: integer
        totalAmountExcludingTax:
          format: int64
          type: integer
        trialEnd:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
        userMetricChargeForInvoice:
          $ref: '#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItemEntity'
        vatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.InvoiceItemSimplify:
      properties:
        amount:
          format: int64
          type: integer
        amountExcludingTax:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        discountAmount:
          format: int64
          type: integer
        discountCode:
          format: string
          type: string
        fromAddress:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
        lineId:
          format: string
          type: string
        metricCharge:
          $ref: '#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItem'
        name:
          format: string
          type: string
        nexusAddresses:
          items:
            $ref: '#/components/schemas/unibee.api.bean.USAddress'
          type: array
        originAmount:
          format: int64
          type: integer
        originUnitAmountExcludeTax:
          format: int64
          type: integer
        pdfDescription:
          format: string
          type: string
        periodEnd:
          format: int64
          type: integer
        periodStart:
          format: int64
          type: integer
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        planMetricChargeConfigs:
          items:
            $ref: '#/components/schemas/unibee.api.bean.InvoiceMetricCharge'
          type: array
        planMetricLimitConfigs:
          items:
            $ref: '#/components/schemas/unibee.api.bean.InvoiceMetricLimit'
          type: array
        proration:
          format: bool
          type: boolean
        prorationDate:
          format: int64
          type: integer
        prorationScale:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        tax:
          format: int64
          type: integer
        taxCode:
          format: string
          type: string
        taxPercentage:
          format: int64
          type: integer
        toAddress:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
        unitAmountExcludingTax:
          format: int64
          type: integer
        ustaxAlert:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.InvoiceMetricCharge:
      properties:
        chargeType:
          format: int64
          type: integer
        metricCode:
          format: string
          type: string
        metricId:
          format: int64
          type: integer
        metricName:
          format: string
          type: string
        metricType:
          format: int64
          type: integer
        standardAmount:
          format: int64
          type: integer
        standardStartValue:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.InvoiceMetricLimit:
      properties:
        metricCode:
          format: string
          type: string
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
        metricName:
          format: string
          type: string
        metricType:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.InvoicePlanSnapshot:
      properties:
        addons:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        autoCharge:
          format: bool
          type: boolean
        chargeType:
          format: int64
          type: integer
        multiCurrencySnapshot:
          $ref: '#/components/schemas/unibee.api.bean.PlanMultiCurrencySnapshot'
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        previousAddons:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        previousPlan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Merchant:
      properties:
        CompanyRegistryCode:
          format: string
          type: string
        CompanyVatNumber:
          format: string
          type: string
        address:
          format: string
          type: string
        companyLogo:
          format: string
          type: string
        companyName:
          format: string
          type: string
        companyRegistryCode:
          format: string
          type: string
        companyVatNumber:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        countryName:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        email:
          format: string
          type: string
        homeUrl:
          format: string
          type: string
        host:
          format: string
          type: string
        id:
          format: int64
          type: integer
        location:
          format: string
          type: string
        name:
          format: string
          type: string
        phone:
          format: string
          type: string
        timeZone:
          format: string
          type: string
        type:
          format: int
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantBatchDiscountCode:
      properties:
        advance:
          format: bool
          type: boolean
        billingType:
          format: int64
          type: integer
        childCodeCount:
          format: int64
          type: integer
        code:
          format: string
          type: string
        codePrefix:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        cycleLimit:
          format: int64
          type: integer
        discountAmount:
          format: int64
          type: integer
        discountPercentage:
          format: int64
          type: integer
        discountType:
          format: int64
          type: integer
        endTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        isDeleted:
          format: int64
          type: integer
        isRedeemed:
          format: bool
          type: boolean
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        name:
          format: string
          type: string
        parentTemplateCode:
          format: string
          type: string
        paymentId:
          format: string
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: int64
          type: integer
        planId:
          format: int64
          type: integer
        planIds:
          items:
            format: int64
            type: integer
          type: array
        planName:
          format: string
          type: string
        quantity:
          format: int64
          type: integer
        redeemedAt:
          format: int64
          type: integer
        redeemedByEmail:
          format: string
          type: string
        startTime:
          format: int64
          type: integer
        status:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        type:
          format: int64
          type: integer
        upgradeLongerOnly:
          format: bool
          type: boolean
        upgradeOnly:
          format: bool
          type: boolean
        usedChildCodeCount:
          format: int64
          type: integer
        userLimit:
          format: int64
          type: integer
        userScope:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantBatchDiscountCodeTemplate:
      properties:
        advance:
          format: bool
          type: boolean
        billingType:
          format: int64
          type: integer
        childCodeCount:
          format: int64
          type: integer
        code:
          format: string
          type: string
        codePrefix:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        cycleLimit:
          format: int64
          type: integer
        discountAmount:
          format: int64
          type: integer
        discountPercentage:
          format: int64
          type: integer
        discountType:
          format: int64
          type: integer
        endTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        isDeleted:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        name:
          format: string
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: int64
          type: integer
        planIds:
          items:
            format: int64
            type: integer
          type: array
        quantity:
          format: int64
          type: integer
        startTime:
          format: int64
          type: integer
        status:
          format: int64
          type: integer
        type:
          format: int64
          type: integer
        upgradeLongerOnly:
          format: bool
          type: boolean
        upgradeOnly:
          format: bool
          type: boolean
        usedChildCodeCount:
          format: int64
          type: integer
        userLimit:
          format: int64
          type: integer
        userScope:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantCheckout:
      properties:
        createTime:
          format: int64
          type: integer
        data:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        description:
          format: string
          type: string
        id:
          format: int64
          type: integer
        isDefault:
          format: bool
          type: boolean
        merchantId:
          format: int64
          type: integer
        name:
          format: string
          type: string
        stagingData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        updateTime:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantCountryConfig:
      properties:
        countryCode:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        name:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantCurrencyConfig:
      properties:
        autoExchange:
          format: bool
          type: boolean
        currency:
          format: string
          type: string
        exchangeRate:
          format: float64
          type: number
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantDiscountCode:
      properties:
        advance:
          format: bool
          type: boolean
        billingType:
          format: int
          type: integer
        code:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        cycleLimit:
          format: int
          type: integer
        discountAmount:
          format: int64
          type: integer
        discountPercentage:
          format: int64
          type: integer
        discountType:
          format: int
          type: integer
        endTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        isDeleted:
          format: int
          type: integer
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: int
          type: integer
        planIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        quantity:
          format: int64
          type: integer
        startTime:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        upgradeLongerOnly:
          format: bool
          type: boolean
        upgradeOnly:
          format: bool
          type: boolean
        userLimit:
          format: int
          type: integer
        userScope:
          format: int
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantEmailTemplate:
      properties:
        VariableGroups:
          items:
            $ref: '#/components/schemas/unibee.api.bean.TemplateVariableGroup'
          type: array
        createTime:
          format: int64
          type: integer
        gatewayTemplateId:
          format: string
          type: string
        id:
          format: int64
          type: integer
        languageData:
          format: '[]*bean.EmailLocalizationTemplate'
          items:
            $ref: '#/components/schemas/unibee.api.bean.EmailLocalizationTemplate'
          type: array
        localizationVersions:
          format: '[]*bean.MerchantLocalizationVersion'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantLocalizationVersion'
          type: array
        merchantId:
          format: int64
          type: integer
        status:
          format: string
          type: string
        templateAttachName:
          format: string
          type: string
        templateContent:
          format: string
          type: string
        templateDescription:
          format: string
          type: string
        templateName:
          format: string
          type: string
        templateTitle:
          format: string
          type: string
        updateTime:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantLocalizationEmailTemplate:
      properties:
        activate:
          format: bool
          type: boolean
        attach:
          format: string
          type: string
        localizations:
          format: '[]*bean.EmailLocalizationTemplate'
          items:
            $ref: '#/components/schemas/unibee.api.bean.EmailLocalizationTemplate'
          type: array
        templateDescription:
          format: string
          type: string
        templateName:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantLocalizationVersion:
      properties:
        activate:
          format: bool
          type: boolean
        localizations:
          format: '[]*bean.EmailLocalizationTemplate'
          items:
            $ref: '#/components/schemas/unibee.api.bean.EmailLocalizationTemplate'
          type: array
        versionId:
          format: string
          type: string
        versionName:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantMember:
      properties:
        createTime:
          format: int64
          type: integer
        email:
          format: string
          type: string
        firstName:
          format: string
          type: string
        id:
          format: int64
          type: integer
        isBlankPasswd:
          format: bool
          type: boolean
        isOwner:
          format: bool
          type: boolean
        lastName:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        mobile:
          format: string
          type: string
        oauthAccounts:
          items:
            $ref: '#/components/schemas/unibee.api.bean.Oauth'
          type: array
        totpType:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantMemberDevice:
      properties:
        currentDevice:
          format: bool
          type: boolean
        identity:
          format: string
          type: string
        ipAddress:
          format: string
          type: string
        lastActiveTime:
          format: int64
          type: integer
        lastLoginTime:
          format: int64
          type: integer
        lastTotpVerificationTime:
          format: int64
          type: integer
        name:
          format: string
          type: string
        status:
          format: bool
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantMetric:
      properties:
        aggregationProperty:
          format: string
          type: string
        aggregationType:
          format: int
          type: integer
        archived:
          format: bool
          type: boolean
        carryoverProrationEnabled:
          format: bool
          type: boolean
        code:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        gmtModify:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        metricDescription:
          format: string
          type: string
        metricName:
          format: string
          type: string
        prorationRefundEnabled:
          format: bool
          type: boolean
        type:
          format: int
          type: integer
        unit:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantMetricEvent:
      properties:
        aggregationPropertyData:
          format: string
          type: string
        aggregationPropertyInt:
          format: int64
          type: integer
        aggregationPropertyString:
          format: string
          type: string
        chargeInvoiceId:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        eventCharge:
          $ref: '#/components/schemas/unibee.api.bean.EventMetricCharge'
        externalEventId:
          format: string
          type: string
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
        subscriptionIds:
          format: string
          type: string
        subscriptionPeriodEnd:
          format: int64
          type: integer
        subscriptionPeriodStart:
          format: int64
          type: integer
        used:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantMultiCurrencyConfig:
      properties:
        currencyConfigs:
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantCurrencyConfig'
          type: array
        defaultCurrency:
          format: string
          type: string
        lastUpdateTime:
          format: int64
          type: integer
        name:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantRole:
      properties:
        createTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        permissions:
          format: '[]*bean.MerchantRolePermission'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantRolePermission'
          type: array
        role:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantRolePermission:
      properties:
        group:
          format: string
          type: string
        permissions:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantUsVatGatewayCalculateHistory:
      properties:
        createTime:
          format: int64
          type: integer
        gatewayName:
          format: string
          type: string
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        mark:
          format: string
          type: string
        request:
          format: string
          type: string
        requestId:
          format: string
          type: string
        response:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantVatNumberVerifyHistory:
      properties:
        companyAddress:
          format: string
          type: string
        companyName:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        manualValidate:
          format: bool
          type: boolean
        merchantId:
          format: int64
          type: integer
        status:
          format: int64
          type: integer
        validateGateway:
          format: string
          type: string
        validateMessage:
          format: string
          type: string
        vatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantVatRule:
      properties:
        gatewayNames:
          format: string
          type: string
        ignoreVatNumber:
          format: bool
          type: boolean
        taxPercentage:
          format: '*int64'
          type: integer
        validCountryCodes:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantWebhookEndpoint:
      properties:
        createTime:
          format: int64
          type: integer
        gmtModify:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        type:
          format: int64
          type: integer
        webhookEvents:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
        webhookUrl:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantWebhookLog:
      properties:
        body:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        endpointId:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        mamo:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        reconsumeCount:
          format: int
          type: integer
        requestId:
          format: string
          type: string
        response:
          format: string
          type: string
        webhookEvent:
          format: string
          type: string
        webhookUrl:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MerchantZapierCredential:
      properties:
        endpointIds:
          items:
            format: int64
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MetricPlanChargeGraduatedStep:
      properties:
        endValue:
          format: int64
          type: integer
        flatAmount:
          format: int64
          type: integer
        perAmount:
          format: int64
          type: integer
        startValue:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.MetricPlanChargeLine:
      properties:
        amount:
          format: int64
          type: integer
        flatAmount:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        step:
          format: string
          type: string
        unitAmount:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.NewUser:
      properties:
        address:
          format: string
          type: string
        city:
          format: string
          type: string
        companyName:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        firstName:
          format: string
          type: string
        language:
          format: string
          type: string
        lastName:
          format: string
          type: string
        phone:
          format: string
          type: string
        registrationNumber:
          format: string
          type: string
        state:
          format: string
          type: string
        type:
          format: int64
          type: integer
        userName:
          format: string
          type: string
        vatNumber:
          format: string
          type: string
        zipCode:
          format: string
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Oauth:
      properties:
        email:
          format: string
          type: string
        emailVerified:
          format: bool
          type: boolean
        image:
          format: string
          type: string
        name:
          format: string
          type: string
        provider:
          format: string
          type: string
        providerId:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Payment:
      properties:
        action:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        authorizeComment:
          format: string
          type: string
        authorizeReason:
          format: string
          type: string
        authorizeStatus:
          format: int
          type: integer
        autoCharge:
          format: bool
          type: boolean
        automatic:
          format: int
          type: integer
        balanceAmount:
          format: int64
          type: integer
        billingReason:
          format: string
          type: string
        cancelTime:
          format: int64
          type: integer
        countryCode:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        cryptoAmount:
          format: int64
          type: integer
        cryptoCurrency:
          format: string
          type: string
        currency:
          format: string
          type: string
        externalPaymentId:
          format: string
          type: string
        failureReason:
          format: string
          type: string
        gasPayer:
          format: string
          type: string
        gatewayCurrencyExchange:
          $ref: '#/components/schemas/unibee.api.bean.GatewayCurrencyExchange'
        gatewayId:
          format: int64
          type: integer
        gatewayPaymentId:
          format: string
          type: string
        gatewayPaymentType:
          format: string
          type: string
        invoiceId:
          format: string
          type: string
        lastError:
          format: string
          type: string
        link:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        paidTime:
          format: int64
          type: integer
        paymentAmount:
          format: int64
          type: integer
        paymentId:
          format: string
          type: string
        refundAmount:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        splitSequence:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        totalAmount:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PaymentItem:
      properties:
        amount:
          format: int64
          type: integer
        bizType:
          format: int
          type: integer
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        name:
          format: string
          type: string
        paymentId:
          format: string
          type: string
        quantity:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        uniqueId:
          format: string
          type: string
        unitAmount:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PaymentMethod:
      properties:
        data:
          $ref: '#/components/schemas/github.com.gogf.gf.v2.encoding.gjson.Json'
        id:
          format: string
          type: string
        isDefault:
          format: bool
          type: boolean
        type:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Plan:
      properties:
        amount:
          format: int64
          type: integer
        autoUpgradePlanId:
          format: int64
          type: integer
        bindingAddonIds:
          format: string
          type: string
        bindingOnetimeAddonIds:
          format: string
          type: string
        cancelAtTrialEnd:
          format: int
          type: integer
        checkoutTemplateId:
          format: int64
          type: integer
        checkoutUrl:
          format: string
          type: string
        compareAtAmount:
          format: int64
          type: integer
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        disableAutoCharge:
          format: int
          type: integer
        externalPlanId:
          format: string
          type: string
        extraMetricData:
          format: string
          type: string
        gasPayer:
          format: string
          type: string
        homeUrl:
          format: string
          type: string
        id:
          format: int64
          type: integer
        imageUrl:
          format: string
          type: string
        internalName:
          format: string
          type: string
        intervalCount:
          format: int
          type: integer
        intervalUnit:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        metricLimits:
          format: '[]*bean.PlanMetricLimitParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricLimitParam'
          type: array
        metricMeteredCharge:
          format: '[]*bean.PlanMetricMeteredChargeParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
          type: array
        metricRecurringCharge:
          format: '[]*bean.PlanMetricMeteredChargeParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
          type: array
        multiCurrencies:
          format: '[]*bean.PlanMultiCurrency'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMultiCurrency'
          type: array
        multiTrials:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMultiTrial'
          type: array
        planName:
          format: string
          type: string
        productId:
          format: int64
          type: integer
        publishStatus:
          format: int
          type: integer
        status:
          format: int
          type: integer
        taxPercentage:
          format: int
          type: integer
        trialAmount:
          format: int64
          type: integer
        trialDemand:
          format: string
          type: string
        trialDurationTime:
          format: int64
          type: integer
        type:
          format: int
          type: integer
        usVATConfig:
          $ref: '#/components/schemas/unibee.api.bean.USVATConfig'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanAddonDetail:
      properties:
        addonPlan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        quantity:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanAddonParam:
      properties:
        addonPlanId:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMetricLimitOverrideParam:
      properties:
        metricCode:
          format: string
          type: string
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
      required:
        - metricLimit
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMetricLimitParam:
      properties:
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMetricMeteredChargeParam:
      properties:
        chargeType:
          format: int
          type: integer
        graduatedAmounts:
          format: '[]*bean.MetricPlanChargeGraduatedStep'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep'
          type: array
        metricId:
          format: int64
          type: integer
        standardAmount:
          format: int64
          type: integer
        standardStartValue:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMultiCurrency:
      properties:
        amount:
          format: int64
          type: integer
        autoExchange:
          format: bool
          type: boolean
        currency:
          format: string
          type: string
        disable:
          format: bool
          type: boolean
        exchangeRate:
          format: float64
          type: number
        fixedAmount:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMultiCurrencyRate:
      properties:
        from:
          format: string
          type: string
        rate:
          format: float64
          type: number
        to:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMultiCurrencySnapshot:
      properties:
        chargeCurrency:
          format: string
          type: string
        rates:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMultiCurrencyRate'
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanMultiTrial:
      properties:
        intervalCount:
          format: int64
          type: integer
        intervalUnit:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        name:
          format: string
          type: string
        trialCompareAtPrice:
          format: int64
          type: integer
        trialDuration:
          format: int64
          type: integer
        trialPrice:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.PlanProductParam:
      properties:
        description:
          format: string
          type: string
        name:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Product:
      properties:
        createTime:
          format: int64
          type: integer
        description:
          format: string
          type: string
        homeUrl:
          format: string
          type: string
        id:
          format: int64
          type: integer
        imageUrl:
          format: string
          type: string
        isDeleted:
          format: int
          type: integer
        merchantId:
          format: int64
          type: integer
        metaData:
          format: string
          type: string
        productName:
          format: string
          type: string
        status:
          format: int
          type: integer
        usVATConfig:
          $ref: '#/components/schemas/unibee.api.bean.USVATConfig'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Refund:
      properties:
        countryCode:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        externalRefundId:
          format: string
          type: string
        gatewayCurrencyExchange:
          $ref: '#/components/schemas/unibee.api.bean.GatewayCurrencyExchange'
        gatewayId:
          format: int64
          type: integer
        gatewayRefundId:
          format: string
          type: string
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        paymentId:
          format: string
          type: string
        refundAmount:
          format: int64
          type: integer
        refundComment:
          format: string
          type: string
        refundCommentExplain:
          format: string
          type: string
        refundId:
          format: string
          type: string
        refundTime:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        type:
          format: int
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Sender:
      properties:
        address:
          format: string
          type: string
        name:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.SplitPaymentInfo:
      properties:
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        gatewayName:
          format: string
          type: string
        link:
          format: string
          type: string
        paidTime:
          format: int64
          type: integer
        paymentId:
          format: string
          type: string
        splitSequence:
          format: int64
          type: integer
        status:
          format: int64
          type: integer
        totalAmount:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.Subscription:
      properties:
        addonData:
          format: string
          type: string
        amount:
          format: int64
          type: integer
        billingCycleAnchor:
          format: int64
          type: integer
        cancelAtPeriodEnd:
          format: int
          type: integer
        cancelOrExpireTime:
          format: int64
          type: integer
        cancelReason:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        currentPeriodEnd:
          format: int64
          type: integer
        currentPeriodPaid:
          format: int64
          type: integer
        currentPeriodStart:
          format: int64
          type: integer
        defaultPaymentMethodId:
          format: string
          type: string
        dunningTime:
          format: int64
          type: integer
        externalSubscriptionId:
          format: string
          type: string
        features:
          format: string
          type: string
        firstPaidTime:
          format: int64
          type: integer
        gasPayer:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        gatewayStatus:
          format: string
          type: string
        id:
          format: int64
          type: integer
        lastUpdateTime:
          format: int64
          type: integer
        latestInvoiceId:
          format: string
          type: string
        link:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        multiTrial:
          $ref: '#/components/schemas/unibee.api.bean.SubscriptionMultiTrial'
        originalPeriodEnd:
          format: int64
          type: integer
        pendingUpdateId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        productId:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        taskTime:
          format: '*gtime.Time'
          type: string
        taxPercentage:
          format: int64
          type: integer
        testClock:
          format: int64
          type: integer
        trialEnd:
          format: int64
          type: integer
        type:
          format: int
          type: integer
        userId:
          format: int64
          type: integer
        vatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.SubscriptionConfig:
      properties:
        downgradeEffectImmediately:
          format: bool
          type: boolean
        downgradeNonImmediatelyEffectBeforePeriodEnd:
          format: int64
          type: integer
        fiatExchangeApiKey:
          format: string
          type: string
        gatewayVATRule:
          format: string
          type: string
        incompleteExpireTime:
          format: int64
          type: integer
        invoiceEmail:
          format: bool
          type: boolean
        invoicePdfGenerate:
          format: bool
          type: boolean
        showZeroInvoice:
          format: bool
          type: boolean
        tryAutomaticPaymentBeforePeriodEnd:
          format: int64
          type: integer
        upgradeProration:
          format: bool
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.SubscriptionMultiTrial:
      properties:
        currency:
          format: string
          type: string
        currentIndex:
          format: int64
          type: integer
        finished:
          format: bool
          type: boolean
        planId:
          format: int64
          type: integer
        regularPrice:
          format: int64
          type: integer
        startedAt:
          format: int64
          type: integer
        trials:
          items:
            $ref: '#/components/schemas/unibee.api.bean.SubscriptionMultiTrialItem'
          type: array
        version:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.SubscriptionMultiTrialItem:
      properties:
        compareAtPrice:
          format: int64
          type: integer
        duration:
          format: int64
          type: integer
        intervalCount:
          format: int64
          type: integer
        intervalUnit:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        name:
          format: string
          type: string
        price:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.SubscriptionOnetimeAddon:
      properties:
        addonId:
          format: int64
          type: integer
        createTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        isDeleted:
          format: int
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        paymentId:
          format: string
          type: string
        paymentLink:
          format: string
          type: string
        quantity:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.TemplateVariable:
      properties:
        variableName:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.TemplateVariableGroup:
      properties:
        groupName:
          format: string
          type: string
        variables:
          items:
            $ref: '#/components/schemas/unibee.api.bean.TemplateVariable'
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.USAddress:
      properties:
        address:
          format: string
          type: string
        city:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        state:
          format: string
          type: string
        verified:
          format: bool
          type: boolean
        zipCode:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.USVATConfig:
      properties:
        active:
          format: bool
          type: boolean
        fromAddress:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
        nexusAddresses:
          format: '[]*bean.USAddress'
          items:
            $ref: '#/components/schemas/unibee.api.bean.USAddress'
          type: array
        sellOnUSOnly:
          format: bool
          type: boolean
        taxCode:
          format: string
          type: string
        toAddress:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.USVATGatewayConnectionAPIKeys:
      properties:
        apiKey:
          format: string
          type: string
        apiSecret:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.USVATGatewayProductTaxCode:
      properties:
        category:
          format: string
          type: string
        description:
          format: string
          type: string
        name:
          format: string
          type: string
        taxCode:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.USVATGlobalConfig:
      properties:
        active:
          format: bool
          type: boolean
        availableGatewayNames:
          items:
            format: string
            type: string
          type: array
        checkAddressViaGateway:
          format: bool
          type: boolean
        defaultGatewayName:
          format: string
          type: string
        fromAddress:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
        nexusAddresses:
          items:
            $ref: '#/components/schemas/unibee.api.bean.USAddress'
          type: array
        taxCode:
          format: string
          type: string
        toAddress:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
        uploadInvoiceToGateway:
          format: bool
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.UserAccount:
      properties:
        address:
          format: string
          type: string
        avatarUrl:
          format: string
          type: string
        billingType:
          format: int
          type: integer
        birthday:
          format: string
          type: string
        city:
          format: string
          type: string
        companyName:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        countryName:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        custom:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        facebook:
          format: string
          type: string
        firstName:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        gender:
          format: string
          type: string
        id:
          format: int64
          type: integer
        isRisk:
          format: int
          type: integer
        isSpecial:
          format: int
          type: integer
        language:
          format: string
          type: string
        lastLoginAt:
          format: int64
          type: integer
        lastName:
          format: string
          type: string
        linkedIn:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        mobile:
          format: string
          type: string
        otherSocialInfo:
          format: string
          type: string
        paymentMethod:
          format: string
          type: string
        phone:
          format: string
          type: string
        profession:
          format: string
          type: string
        recurringAmount:
          format: int64
          type: integer
        registrationNumber:
          format: string
          type: string
        school:
          format: string
          type: string
        state:
          format: string
          type: string
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        subscriptionName:
          format: string
          type: string
        subscriptionStatus:
          format: int
          type: integer
        taxPercentage:
          format: int64
          type: integer
        telegram:
          format: string
          type: string
        tikTok:
          format: string
          type: string
        timeZone:
          format: string
          type: string
        type:
          format: int64
          type: integer
        userName:
          format: string
          type: string
        vATNumber:
          format: string
          type: string
        version:
          format: int
          type: integer
        weChat:
          format: string
          type: string
        whatsAPP:
          format: string
          type: string
        zipCode:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.UserMetricChargeInvoiceItem:
      properties:
        CurrentUsedValue:
          format: int64
          type: integer
        chargePricing:
          $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
        description:
          format: string
          type: string
        lines:
          items:
            $ref: '#/components/schemas/unibee.api.bean.MetricPlanChargeLine'
          type: array
        maxEventId:
          format: int64
          type: integer
        metricId:
          format: int64
          type: integer
        minEventId:
          format: int64
          type: integer
        name:
          format: string
          type: string
        totalChargeAmount:
          format: int64
          type: integer
      required:
        - metricId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.UserMetricChargeInvoiceItemEntity:
      properties:
        meteredChargeStats:
          format: '[]*bean.UserMetricChargeInvoiceItem'
          items:
            $ref: '#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItem'
          type: array
        recurringChargeStats:
          format: '[]*bean.UserMetricChargeInvoiceItem'
          items:
            $ref: '#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItem'
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.ValidResult:
      properties:
        companyAddress:
          format: string
          type: string
        companyName:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        underMaintenance:
          format: bool
          type: boolean
        valid:
          format: bool
          type: boolean
        validateMessage:
          format: string
          type: string
        vatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.VatCountryRate:
      properties:
        countryCode:
          format: string
          type: string
        countryName:
          format: string
          type: string
        gateway:
          format: string
          type: string
        id:
          format: int64
          type: integer
        isEU:
          format: bool
          type: boolean
        mamo:
          format: string
          type: string
        standardTaxPercentage:
          format: int64
          type: integer
        vatSupport:
          format: bool
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.CreditAccountDetail:
      properties:
        amount:
          format: int64
          type: integer
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        currencyAmount:
          format: int64
          type: integer
        exchangeRate:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        totalDecrementAmount:
          format: int64
          type: integer
        totalIncrementAmount:
          format: int64
          type: integer
        type:
          format: int
          type: integer
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.CreditNoteDetail:
      properties:
        bizType:
          format: int64
          type: integer
        countryCode:
          format: string
          type: string
        createFrom:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        discount:
          $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
        discountAmount:
          format: int64
          type: integer
        discountCode:
          format: string
          type: string
        finishTime:
          format: int64
          type: integer
        gateway:
          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
        gatewayId:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        invoiceName:
          format: string
          type: string
        lines:
          items:
            $ref: '#/components/schemas/unibee.api.bean.InvoiceItemSimplify'
          type: array
        link:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        message:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        originAmount:
          format: int64
          type: integer
        originalPaymentInvoice:
          $ref: '#/components/schemas/unibee.api.bean.Invoice'
        paidTime:
          format: int64
          type: integer
        partialCreditPaidAmount:
          format: int64
          type: integer
        payment:
          $ref: '#/components/schemas/unibee.api.bean.Payment'
        paymentId:
          format: string
          type: string
        periodEnd:
          format: int64
          type: integer
        periodStart:
          format: int64
          type: integer
        planSnapshot:
          $ref: '#/components/schemas/unibee.api.bean.InvoicePlanSnapshot'
        productName:
          format: string
          type: string
        promoCreditDiscountAmount:
          format: int64
          type: integer
        promoCreditTransaction:
          $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
        refund:
          $ref: '#/components/schemas/unibee.api.bean.Refund'
        refundId:
          format: string
          type: string
        status:
          format: int64
          type: integer
        subscription:
          $ref: '#/components/schemas/unibee.api.bean.Subscription'
        subscriptionAmount:
          format: int64
          type: integer
        subscriptionAmountExcludingTax:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        taxAmount:
          format: int64
          type: integer
        taxPercentage:
          format: int64
          type: integer
        totalAmount:
          format: int64
          type: integer
        totalAmountExcludingTax:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
        userSnapshot:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
        vatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.CreditTransactionDetail:
      properties:
        accountType:
          format: int
          type: integer
        adminMember:
          $ref: '#/components/schemas/unibee.api.bean.MerchantMember'
        bizId:
          format: string
          type: string
        by:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        creditAccount:
          $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
        creditAmountAfter:
          format: int64
          type: integer
        creditAmountBefore:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        deltaAmount:
          format: int64
          type: integer
        deltaCurrencyAmount:
          format: int64
          type: integer
        description:
          format: string
          type: string
        exchangeRate:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        name:
          format: string
          type: string
        transactionId:
          format: string
          type: string
        transactionType:
          format: int
          type: integer
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.Gateway:
      properties:
        IsSetupFinished:
          format: bool
          type: boolean
        archive:
          format: bool
          type: boolean
        autoChargeEnabled:
          format: bool
          type: boolean
        bank:
          $ref: '#/components/schemas/unibee.api.bean.detail.GatewayBank'
        companyIssuer:
          $ref: '#/components/schemas/unibee.api.bean.detail.GatewayCompanyIssuer'
        countryConfig:
          additionalProperties:
            format: bool
            type: boolean
          format: map[string]bool
          type: object
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        currencyExchange:
          format: '[]*detail.GatewayCurrencyExchange'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.GatewayCurrencyExchange'
          type: array
        currencyExchangeEnabled:
          format: bool
          type: boolean
        defaultGatewayPaymentType:
          $ref: '#/components/schemas/unibee.internal.interface.GatewayPaymentType'
        description:
          format: string
          type: string
        displayName:
          format: string
          type: string
        gatewayIcons:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
        gatewayId:
          format: int64
          type: integer
        gatewayKey:
          format: string
          type: string
        gatewayLogo:
          format: string
          type: string
        gatewayName:
          format: string
          type: string
        gatewayPaymentTypes:
          format: '[]*_interface.GatewayPaymentType'
          items:
            $ref: '#/components/schemas/unibee.internal.interface.GatewayPaymentType'
          type: array
        gatewaySecret:
          format: string
          type: string
        gatewayType:
          format: int64
          type: integer
        gatewayWebhookIntegrationLink:
          format: string
          type: string
        gatewayWebsiteLink:
          format: string
          type: string
        isDefault:
          format: bool
          type: boolean
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        minimumAmount:
          format: int64
          type: integer
        name:
          format: string
          type: string
        privateSecretName:
          format: string
          type: string
        publicKeyName:
          format: string
          type: string
        setupGatewayPaymentTypes:
          format: '[]*_interface.GatewayPaymentType'
          items:
            $ref: '#/components/schemas/unibee.internal.interface.GatewayPaymentType'
          type: array
        sort:
          format: int64
          type: integer
        subGateway:
          format: string
          type: string
        subGatewayName:
          format: string
          type: string
        webhookEndpointUrl:
          format: string
          type: string
        webhookSecret:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.GatewayBank:
      properties:
        ABARoutingNumber:
          format: string
          type: string
        CNAPS:
          format: string
          type: string
        Remarks:
          format: string
          type: string
        accountHolder:
          format: string
          type: string
        accountNumber:
          format: string
          type: string
        address:
          format: string
          type: string
        bankName:
          format: string
          type: string
        bic:
          format: string
          type: string
        bsbCode:
          format: string
          type: string
        iban:
          format: string
          type: string
        swiftCode:
          format: string
          type: string
      required:
        - accountHolder
        - address
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.GatewayCompanyIssuer:
      properties:
        issueAddress:
          format: string
          type: string
        issueCompanyName:
          format: string
          type: string
        issueLogo:
          format: string
          type: string
        issueRegNumber:
          format: string
          type: string
        issueVatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.GatewayCurrencyExchange:
      properties:
        exchange_rate:
          format: float64
          type: number
        from_currency:
          format: string
          type: string
        to_currency:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.GatewaySort:
      properties:
        gatewayId:
          format: int64
          type: integer
        gatewayName:
          format: string
          type: string
        sort:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.InvoiceDetail:
      properties:
        PaymentMethodId:
          format: string
          type: string
        autoCharge:
          format: bool
          type: boolean
        billingCycleAnchor:
          format: int64
          type: integer
        bizType:
          format: int
          type: integer
        countryCode:
          format: string
          type: string
        createFrom:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        cryptoAmount:
          format: int64
          type: integer
        cryptoCurrency:
          format: string
          type: string
        currency:
          format: string
          type: string
        dayUtilDue:
          format: int64
          type: integer
        discount:
          $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
        discountAmount:
          format: int64
          type: integer
        discountCode:
          format: string
          type: string
        finishTime:
          format: int64
          type: integer
        gateway:
          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
        gatewayId:
          format: int64
          type: integer
        gatewayInvoicePdf:
          format: string
          type: string
        gatewayPaymentId:
          format: string
          type: string
        gatewayPaymentType:
          format: string
          type: string
        gatewayStatus:
          format: string
          type: string
        gatewayUserId:
          format: string
          type: string
        gmtCreate:
          format: '*gtime.Time'
          type: string
        gmtModify:
          format: '*gtime.Time'
          type: string
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        invoiceName:
          format: string
          type: string
        isDeleted:
          format: int
          type: integer
        lines:
          format: '[]*bean.InvoiceItemSimplify'
          items:
            $ref: '#/components/schemas/unibee.api.bean.InvoiceItemSimplify'
          type: array
        link:
          format: string
          type: string
        merchant:
          $ref: '#/components/schemas/unibee.api.bean.Merchant'
        merchantId:
          format: int64
          type: integer
        message:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        originAmount:
          format: int64
          type: integer
        originalPaymentInvoice:
          $ref: '#/components/schemas/unibee.api.bean.Invoice'
        paidTime:
          format: int64
          type: integer
        partialCreditPaidAmount:
          format: int64
          type: integer
        payment:
          $ref: '#/components/schemas/unibee.api.bean.Payment'
        paymentId:
          format: string
          type: string
        paymentType:
          format: string
          type: string
        periodEnd:
          format: int64
          type: integer
        periodStart:
          format: int64
          type: integer
        planSnapshot:
          $ref: '#/components/schemas/unibee.api.bean.InvoicePlanSnapshot'
        productName:
          format: string
          type: string
        promoCreditDiscountAmount:
          format: int64
          type: integer
        promoCreditTransaction:
          $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
        prorationDate:
          format: int64
          type: integer
        refund:
          $ref: '#/components/schemas/unibee.api.bean.Refund'
        refundId:
          format: string
          type: string
        sendEmail:
          format: string
          type: string
        sendNote:
          format: string
          type: string
        sendPdf:
          format: string
          type: string
        sendStatus:
          format: int
          type: integer
        status:
          format: int
          type: integer
        subscription:
          $ref: '#/components/schemas/unibee.api.bean.Subscription'
        subscriptionAmount:
          format: int64
          type: integer
        subscriptionAmountExcludingTax:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        subscriptionPendingUpdate:
          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
        taxAmount:
          format: int64
          type: integer
        taxPercentage:
          format: int64
          type: integer
        totalAmount:
          format: int64
          type: integer
        totalAmountExcludingTax:
          format: int64
          type: integer
        trialEnd:
          format: int64
          type: integer
        uniqueId:
          format: string
          type: string
        userAccount:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
        userId:
          format: int64
          type: integer
        userMetricChargeForInvoice:
          $ref: '#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItemEntity'
        userSnapshot:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
        vatNumber:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantDiscountCodeDetail:
      properties:
        advance:
          format: bool
          type: boolean
        billingType:
          format: int
          type: integer
        code:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        cycleLimit:
          format: int
          type: integer
        discountAmount:
          format: int64
          type: integer
        discountPercentage:
          format: int64
          type: integer
        discountType:
          format: int
          type: integer
        endTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        isDeleted:
          format: int
          type: integer
        liveQuantity:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: int
          type: integer
        planIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        plans:
          format: '[]*bean.Plan'
          items:
            $ref: '#/components/schemas/unibee.api.bean.Plan'
          type: array
        quantity:
          format: int64
          type: integer
        quantityUsed:
          format: int64
          type: integer
        startTime:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        upgradeLongerOnly:
          format: bool
          type: boolean
        upgradeOnly:
          format: bool
          type: boolean
        userLimit:
          format: int
          type: integer
        userScope:
          format: int
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantEmailHistoryDetail:
      properties:
        attachFile:
          format: string
          type: string
        content:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        email:
          format: string
          type: string
        gatewayName:
          format: string
          type: string
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        response:
          format: string
          type: string
        status:
          format: int64
          type: integer
        title:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantEmailHistoryStatistics:
      properties:
        totalFail:
          format: int64
          type: integer
        totalSend:
          format: int64
          type: integer
        totalSuccess:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantMemberDetail:
      properties:
        MemberGroupPermission:
          additionalProperties:
            $ref: '#/components/schemas/unibee.api.bean.MerchantRolePermission'
          format: map[string]*bean.MerchantRolePermission
          type: object
        MemberRoles:
          format: '[]*bean.MerchantRole'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantRole'
          type: array
        createTime:
          format: int64
          type: integer
        currentDeviceIdentity:
          format: string
          type: string
        deviceList:
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantMemberDevice'
          type: array
        email:
          format: string
          type: string
        firstName:
          format: string
          type: string
        id:
          format: int64
          type: integer
        isBlankPasswd:
          format: bool
          type: boolean
        isOwner:
          format: bool
          type: boolean
        lastName:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        mobile:
          format: string
          type: string
        oauthAccounts:
          items:
            $ref: '#/components/schemas/unibee.api.bean.Oauth'
          type: array
        status:
          format: int
          type: integer
        totpType:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantMetricEventDetail:
      properties:
        aggregationPropertyData:
          format: string
          type: string
        aggregationPropertyInt:
          format: int64
          type: integer
        aggregationPropertyString:
          format: string
          type: string
        chargeInvoice:
          $ref: '#/components/schemas/unibee.api.bean.Invoice'
        chargeInvoiceId:
          format: string
          type: string
        chargeStatus:
          format: int
          type: integer
        createTime:
          format: int64
          type: integer
        eventCharge:
          $ref: '#/components/schemas/unibee.api.bean.EventMetricCharge'
        externalEventId:
          format: string
          type: string
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        merchantMetric:
          $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
        subscriptionIds:
          format: string
          type: string
        subscriptionPeriodEnd:
          format: int64
          type: integer
        subscriptionPeriodStart:
          format: int64
          type: integer
        used:
          format: int64
          type: integer
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantMetricPlanChargeDetail:
      properties:
        chargeType:
          format: int
          type: integer
        graduatedAmounts:
          format: '[]*bean.MetricPlanChargeGraduatedStep'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep'
          type: array
        merchantMetric:
          $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
        metricId:
          format: int64
          type: integer
        standardAmount:
          format: int64
          type: integer
        standardStartValue:
          format: int64
          type: integer
      required:
        - metricId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantMetricPlanLimitDetail:
      properties:
        createTime:
          format: int64
          type: integer
        gmtModify:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        merchantMetric:
          $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
        planId:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantOperationLogDetail:
      properties:
        createTime:
          format: int64
          type: integer
        discountCode:
          format: string
          type: string
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        member:
          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
        memberId:
          format: int64
          type: integer
        merchantId:
          format: int64
          type: integer
        optAccount:
          format: string
          type: string
        optAccountId:
          format: string
          type: string
        optAccountType:
          format: int
          type: integer
        optContent:
          format: string
          type: string
        optTarget:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MerchantUserDiscountCodeDetail:
      properties:
        applyAmount:
          format: int64
          type: integer
        code:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        paymentId:
          format: string
          type: string
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        recurring:
          format: int
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.MetricLimitQuotaDetail:
      properties:
        adjustmentTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        merchantMemberEmail:
          format: string
          type: string
        merchantMemberId:
          format: int64
          type: integer
        previousPeriodLimit:
          format: int64
          type: integer
        previousPeriodUsed:
          format: int64
          type: integer
        quotaAmount:
          format: int64
          type: integer
        quotaType:
          format: string
          type: string
        reason:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.PaymentDetail:
      properties:
        gateway:
          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
        invoice:
          $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
        payment:
          $ref: '#/components/schemas/unibee.api.bean.Payment'
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.PaymentTimelineDetail:
      properties:
        autoCharge:
          format: bool
          type: boolean
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        externalTransactionId:
          format: string
          type: string
        failureReason:
          format: string
          type: string
        fullRefund:
          format: int
          type: integer
        gatewayId:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        payment:
          $ref: '#/components/schemas/unibee.api.bean.Payment'
        paymentId:
          format: string
          type: string
        refund:
          $ref: '#/components/schemas/unibee.api.bean.Refund'
        refundId:
          format: string
          type: string
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        timelineType:
          format: int
          type: integer
        totalAmount:
          format: int64
          type: integer
        transactionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.PlanDetail:
      properties:
        addonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        addons:
          format: '[]*bean.Plan'
          items:
            $ref: '#/components/schemas/unibee.api.bean.Plan'
          type: array
        checkAddressViaGateway:
          format: bool
          type: boolean
        globalUSVATActive:
          format: bool
          type: boolean
        metricMeteredCharge:
          format: '[]*detail.MerchantMetricPlanChargeDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanChargeDetail'
          type: array
        metricPlanLimits:
          format: '[]*detail.MerchantMetricPlanLimitDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail'
          type: array
        metricRecurringCharge:
          format: '[]*detail.MerchantMetricPlanChargeDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanChargeDetail'
          type: array
        onetimeAddonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        onetimeAddons:
          format: '[]*bean.Plan'
          items:
            $ref: '#/components/schemas/unibee.api.bean.Plan'
          type: array
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        product:
          $ref: '#/components/schemas/unibee.api.bean.Product'
        sellOnUSOnly:
          format: bool
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.PlanMetricLimitDetail:
      properties:
        MerchantId:
          format: int64
          type: integer
        MetricId:
          format: int64
          type: integer
        PlanLimits:
          format: '[]*detail.MerchantMetricPlanLimitDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail'
          type: array
        TotalLimit:
          format: int64
          type: integer
        UserId:
          format: int64
          type: integer
        aggregationProperty:
          format: string
          type: string
        aggregationType:
          format: int
          type: integer
        code:
          format: string
          type: string
        metricName:
          format: string
          type: string
        quotaAdjustments:
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.MetricLimitQuotaDetail'
          type: array
        type:
          format: int
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.RefundDetail:
      properties:
        payment:
          $ref: '#/components/schemas/unibee.api.bean.Payment'
        refund:
          $ref: '#/components/schemas/unibee.api.bean.Refund'
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.SubscriptionDetail:
      properties:
        addonParams:
          format: '[]*bean.PlanAddonParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
          type: array
        addons:
          format: '[]*bean.PlanAddonDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        dayLeft:
          format: int
          type: integer
        discount:
          $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
        gateway:
          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
        latestInvoice:
          $ref: '#/components/schemas/unibee.api.bean.Invoice'
        note:
          format: string
          type: string
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        previousStatus:
          format: int64
          type: integer
        source:
          format: string
          type: string
        subscription:
          $ref: '#/components/schemas/unibee.api.bean.Subscription'
        unfinishedSubscriptionPendingUpdate:
          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.SubscriptionOnetimeAddonDetail:
      properties:
        addon:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        addonId:
          format: int64
          type: integer
        createTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        invoice:
          $ref: '#/components/schemas/unibee.api.bean.Invoice'
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        payment:
          $ref: '#/components/schemas/unibee.api.bean.Payment'
        periodEnd:
          format: int64
          type: integer
        periodStart:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.SubscriptionPendingUpdateDetail:
      properties:
        addonData:
          format: string
          type: string
        addons:
          format: '[]*bean.PlanAddonDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        amount:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        effectImmediate:
          format: int
          type: integer
        effectTime:
          format: int64
          type: integer
        gatewayId:
          format: int64
          type: integer
        gmtCreate:
          format: '*gtime.Time'
          type: string
        gmtModify:
          format: '*gtime.Time'
          type: string
        invoiceId:
          format: string
          type: string
        link:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        merchantMember:
          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        note:
          format: string
          type: string
        paid:
          format: int
          type: integer
        pendingUpdateId:
          format: string
          type: string
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        planId:
          format: int64
          type: integer
        prorationAmount:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        updateAddonData:
          format: string
          type: string
        updateAddons:
          format: '[]*bean.PlanAddonDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        updateAmount:
          format: int64
          type: integer
        updateCurrency:
          format: string
          type: string
        updatePlan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        updatePlanId:
          format: int64
          type: integer
        updateQuantity:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.SubscriptionTimeLineDetail:
      properties:
        addons:
          format: '[]*bean.PlanAddonDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        createTime:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        paymentId:
          format: string
          type: string
        periodEnd:
          format: int64
          type: integer
        periodEndTime:
          format: '*gtime.Time'
          type: string
        periodStart:
          format: int64
          type: integer
        periodStartTime:
          format: '*gtime.Time'
          type: string
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        planId:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        uniqueId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserAccountDetail:
      properties:
        address:
          format: string
          type: string
        avatarUrl:
          format: string
          type: string
        billingType:
          format: int
          type: integer
        birthday:
          format: string
          type: string
        city:
          format: string
          type: string
        companyName:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        countryName:
          format: string
          type: string
        createTime:
          format: int64
          type: integer
        creditAccounts:
          format: '[]*bean.CreditAccount'
          items:
            $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
          type: array
        custom:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        facebook:
          format: string
          type: string
        firstName:
          format: string
          type: string
        gateway:
          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
        gatewayId:
          format: int64
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        gender:
          format: string
          type: string
        id:
          format: int64
          type: integer
        isRisk:
          format: int
          type: integer
        isSpecial:
          format: int
          type: integer
        language:
          format: string
          type: string
        lastLoginAt:
          format: int64
          type: integer
        lastName:
          format: string
          type: string
        linkedIn:
          format: string
          type: string
        merchantId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        mobile:
          format: string
          type: string
        otherSocialInfo:
          format: string
          type: string
        paymentMethod:
          format: string
          type: string
        phone:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        profession:
          format: string
          type: string
        promoCreditAccounts:
          format: '[]*bean.CreditAccount'
          items:
            $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
          type: array
        recurringAmount:
          format: int64
          type: integer
        registrationNumber:
          format: string
          type: string
        school:
          format: string
          type: string
        state:
          format: string
          type: string
        status:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
        subscriptionName:
          format: string
          type: string
        subscriptionStatus:
          format: int
          type: integer
        taxPercentage:
          format: int64
          type: integer
        telegram:
          format: string
          type: string
        tikTok:
          format: string
          type: string
        timeZone:
          format: string
          type: string
        type:
          format: int64
          type: integer
        userName:
          format: string
          type: string
        vATNumber:
          format: string
          type: string
        version:
          format: int
          type: integer
        weChat:
          format: string
          type: string
        whatsAPP:
          format: string
          type: string
        zipCode:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserAdminNoteDetail:
      properties:
        createTime:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
        merchantMember:
          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
        merchantMemberId:
          format: int64
          type: integer
        note:
          format: string
          type: string
        userAccount:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserHistoryMetric:
      properties:
        invoiceId:
          format: string
          type: string
        limitStats:
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.UserHistoryMetricLimitStat'
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserHistoryMetricLimitStat:
      properties:
        maxEventId:
          format: int64
          type: integer
        metricLimit:
          $ref: '#/components/schemas/unibee.api.bean.detail.PlanMetricLimitDetail'
        minEventId:
          format: int64
          type: integer
        totalLimit:
          format: int64
          type: integer
        usedValue:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserMerchantMetricChargeStat:
      properties:
        CurrentUsedValue:
          format: int64
          type: integer
        chargePricing:
          $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
        graduatedStep:
          $ref: '#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep'
        lines:
          items:
            $ref: '#/components/schemas/unibee.api.bean.MetricPlanChargeLine'
          type: array
        maxEventId:
          format: int64
          type: integer
        merchantMetric:
          $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
        metricId:
          format: int64
          type: integer
        minEventId:
          format: int64
          type: integer
        totalChargeAmount:
          format: int64
          type: integer
      required:
        - metricId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserMerchantMetricLimitStat:
      properties:
        CurrentUsedValue:
          format: int64
          type: integer
        maxEventId:
          format: int64
          type: integer
        metricLimit:
          $ref: '#/components/schemas/unibee.api.bean.detail.PlanMetricLimitDetail'
        minEventId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserMetric:
      properties:
        addons:
          format: '[]*bean.PlanAddonDetail'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
          type: array
        description:
          format: string
          type: string
        isPaid:
          format: bool
          type: boolean
        limitStats:
          format: '[]*detail.UserMerchantMetricLimitStat'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.UserMerchantMetricLimitStat'
          type: array
        meteredChargeStats:
          format: '[]*detail.UserMerchantMetricChargeStat'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.UserMerchantMetricChargeStat'
          type: array
        onetimeAddons:
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.UserOnetimeAddonDetail'
          type: array
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        product:
          $ref: '#/components/schemas/unibee.api.bean.Product'
        recurringChargeStats:
          format: '[]*detail.UserMerchantMetricChargeStat'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.UserMerchantMetricChargeStat'
          type: array
        subscription:
          $ref: '#/components/schemas/unibee.api.bean.Subscription'
        user:
          $ref: '#/components/schemas/unibee.api.bean.UserAccount'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.bean.detail.UserOnetimeAddonDetail:
      properties:
        addon:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        addonId:
          format: int64
          type: integer
        createTime:
          format: int64
          type: integer
        periodEnd:
          format: int64
          type: integer
        periodStart:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.ClearTotpReq:
      properties:
        email:
          format: string
          type: string
        totpResumeCode:
          format: string
          type: string
      required:
        - email
        - totpResumeCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.GitHubUserInfo:
      properties:
        avatarUrl:
          format: string
          type: string
        bio:
          format: string
          type: string
        company:
          format: string
          type: string
        email:
          format: string
          type: string
        id:
          format: int64
          type: integer
        location:
          format: string
          type: string
        login:
          format: string
          type: string
        name:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.GoogleUserInfo:
      properties:
        email:
          format: string
          type: string
        familyName:
          format: string
          type: string
        givenName:
          format: string
          type: string
        id:
          format: string
          type: string
        locale:
          format: string
          type: string
        name:
          format: string
          type: string
        picture:
          format: string
          type: string
        verifiedEmail:
          format: bool
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.LoginOAuthReq:
      properties:
        email:
          format: string
          type: string
        totpCode:
          format: '*string'
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.LoginOtpReq:
      properties:
        email:
          format: string
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.LoginOtpVerifyReq:
      properties:
        email:
          format: string
          type: string
        verificationCode:
          format: string
          type: string
      required:
        - email
        - verificationCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.LoginReq:
      properties:
        email:
          format: string
          type: string
        password:
          format: string
          type: string
        provider:
          format: '*string'
          type: string
        providerId:
          format: '*string'
          type: string
        totpCode:
          format: '*string'
          type: string
      required:
        - email
        - password
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.PasswordForgetOtpReq:
      properties:
        email:
          format: string
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.PasswordForgetOtpVerifyReq:
      properties:
        email:
          format: string
          type: string
        newPassword:
          format: string
          type: string
        verificationCode:
          format: string
          type: string
      required:
        - email
        - newPassword
        - verificationCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.PasswordForgetTotpVerifyReq:
      properties:
        email:
          format: string
          type: string
        newPassword:
          format: string
          type: string
        totpCode:
          format: string
          type: string
      required:
        - email
        - newPassword
        - totpCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.PasswordSetupOtpReq:
      properties:
        email:
          format: string
          type: string
        newPassword:
          format: string
          type: string
        setupToken:
          format: string
          type: string
      required:
        - email
        - newPassword
        - setupToken
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.RegisterEmailCheckReq:
      properties:
        email:
          format: string
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.RegisterOAuthReq:
      properties:
        companyName:
          format: '*string'
          type: string
        countryCode:
          format: '*string'
          type: string
        countryName:
          format: '*string'
          type: string
        email:
          format: string
          type: string
        firstName:
          format: '*string'
          type: string
        lastName:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        password:
          format: '*string'
          type: string
        phone:
          format: '*string'
          type: string
        userName:
          format: '*string'
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.RegisterReq:
      properties:
        companyName:
          format: '*string'
          type: string
        countryCode:
          format: string
          type: string
        countryName:
          format: string
          type: string
        email:
          format: string
          type: string
        firstName:
          format: string
          type: string
        lastName:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        password:
          format: string
          type: string
        phone:
          format: string
          type: string
        userName:
          format: string
          type: string
      required:
        - email
        - firstName
        - lastName
        - password
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.RegisterVerifyReq:
      properties:
        email:
          format: string
          type: string
        verificationCode:
          format: string
          type: string
      required:
        - email
        - verificationCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.RegisterWithoutVerificationReq:
      properties:
        companyName:
          format: '*string'
          type: string
        countryCode:
          format: '*string'
          type: string
        countryName:
          format: '*string'
          type: string
        email:
          format: string
          type: string
        firstName:
          format: string
          type: string
        lastName:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        password:
          format: string
          type: string
        phone:
          format: '*string'
          type: string
        userName:
          format: '*string'
          type: string
      required:
        - email
        - firstName
        - lastName
        - password
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.SessionReq:
      properties:
        session:
          format: string
          type: string
      required:
        - session
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.auth.SetupOAuthReq:
      properties:
        email:
          format: string
          type: string
        newPassword:
          format: '*string'
          type: string
        setupToken:
          format: string
          type: string
      required:
        - email
        - setupToken
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.checkout.ArchiveReq:
      properties:
        checkoutId:
          format: int64
          type: integer
      required:
        - checkoutId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.checkout.DetailReq:
      properties:
        checkoutId:
          format: int64
          type: integer
      required:
        - checkoutId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.checkout.EditReq:
      properties:
        checkoutId:
          format: int64
          type: integer
        data:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        description:
          format: '*string'
          type: string
        name:
          format: '*string'
          type: string
        stagingData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
      required:
        - checkoutId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.checkout.GetLinkReq:
      properties:
        checkoutId:
          format: int64
          type: integer
        planId:
          format: int64
          type: integer
      required:
        - checkoutId
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.checkout.ListReq:
      properties:
        SearchKey:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.checkout.NewReq:
      properties:
        data:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        description:
          format: '*string'
          type: string
        name:
          format: '*string'
          type: string
        stagingData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.ConfigListReq:
      properties:
        currency:
          format: string
          type: string
        types:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.CreditTransactionListReq:
      properties:
        accountType:
          format: int
          type: integer
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        email:
          format: string
          type: string
        page:
          format: int
          type: integer
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        transactionTypes:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        userId:
          format: int64
          type: integer
      required:
        - accountType
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.DetailReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.EditConfigReq:
      properties:
        currency:
          format: string
          type: string
        description:
          format: '*string'
          type: string
        discountCodeExclusive:
          format: '*int'
          type: integer
        exchangeRate:
          format: '*int64'
          type: integer
        logo:
          format: '*string'
          type: string
        logoUrl:
          format: '*string'
          type: string
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        name:
          format: '*string'
          type: string
        payoutEnable:
          format: '*int'
          type: integer
        previewDefaultUsed:
          format: '*int'
          type: integer
        rechargeEnable:
          format: '*int'
          type: integer
        recurring:
          format: '*int'
          type: integer
        type:
          format: int
          type: integer
      required:
        - currency
        - type
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.EditCreditAccountReq:
      properties:
        id:
          format: int64
          type: integer
        payoutEnable:
          format: '*int'
          type: integer
        rechargeEnable:
          format: '*int'
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.EditPromoConfigReq:
      properties:
        currency:
          format: string
          type: string
        description:
          format: '*string'
          type: string
        discountCodeExclusive:
          format: '*int'
          type: integer
        exchangeRate:
          format: '*int64'
          type: integer
        logo:
          format: '*string'
          type: string
        logoUrl:
          format: '*string'
          type: string
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        name:
          format: '*string'
          type: string
        payoutEnable:
          format: '*int'
          type: integer
        previewDefaultUsed:
          format: '*int'
          type: integer
        rechargeEnable:
          format: '*int'
          type: integer
        recurring:
          format: '*int'
          type: integer
      required:
        - currency
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.NewConfigReq:
      properties:
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        discountCodeExclusive:
          format: int
          type: integer
        exchangeRate:
          format: int64
          type: integer
        logo:
          format: string
          type: string
        logoUrl:
          format: string
          type: string
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        payoutEnable:
          format: '*int'
          type: integer
        previewDefaultUsed:
          format: '*int'
          type: integer
        rechargeEnable:
          format: '*int'
          type: integer
        recurring:
          format: int
          type: integer
        type:
          format: int
          type: integer
      required:
        - currency
        - type
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.NewCreditRechargeReq:
      properties:
        cancelUrl:
          format: string
          type: string
        creditAccountId:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        name:
          format: string
          type: string
        rechargeAmount:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - gatewayId
        - rechargeAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.PromoConfigReq:
      properties:
        currency:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.PromoConfigStatisticsReq:
      properties:
        currency:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.PromoCreditDecrementReq:
      properties:
        amount:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        idempotencyKey:
          format: '*string'
          type: string
        name:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - amount
        - currency
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.PromoCreditIncrementReq:
      properties:
        amount:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        idempotencyKey:
          format: '*string'
          type: string
        name:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - amount
        - currency
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.credit.PromoCreditRefundFromInvoiceReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.ActivateReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.BatchChildrenDetailReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.BatchChildrenGenerateReq:
      properties:
        codeLength:
          format: '*int64'
          type: integer
        isAsync:
          format: '*bool'
          type: boolean
        quantity:
          format: '*int64'
          type: integer
        randomStyle:
          format: '*string'
          type: string
        templateCode:
          format: '*string'
          type: string
        templateId:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.BatchTemplateDetailReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.BatchTemplateEditReq:
      properties:
        advance:
          format: '*bool'
          type: boolean
        billingType:
          format: '*int64'
          type: integer
        codePrefix:
          format: string
          type: string
        currency:
          format: '*string'
          type: string
        cycleLimit:
          format: '*int64'
          type: integer
        discountAmount:
          format: '*int64'
          type: integer
        discountPercentage:
          format: '*int64'
          type: integer
        discountType:
          format: '*int64'
          type: integer
        endTime:
          format: '*int64'
          type: integer
        id:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        name:
          format: '*string'
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: '*int64'
          type: integer
        planIds:
          items:
            format: int64
            type: integer
          type: array
        quantity:
          format: '*int64'
          type: integer
        startTime:
          format: '*int64'
          type: integer
        subscriptionLimit:
          format: '*int64'
          type: integer
        upgradeLongPlanOnly:
          format: '*bool'
          type: boolean
        upgradeOnly:
          format: '*bool'
          type: boolean
        userLimit:
          format: '*int64'
          type: integer
        userScope:
          format: '*int64'
          type: integer
      required:
        - codePrefix
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.BatchTemplateNewReq:
      properties:
        advance:
          format: '*bool'
          type: boolean
        billingType:
          format: int64
          type: integer
        codePrefix:
          format: string
          type: string
        currency:
          format: '*string'
          type: string
        cycleLimit:
          format: '*int64'
          type: integer
        discountAmount:
          format: '*int64'
          type: integer
        discountPercentage:
          format: '*int64'
          type: integer
        discountType:
          format: int64
          type: integer
        endTime:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        name:
          format: '*string'
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: '*int64'
          type: integer
        planIds:
          items:
            format: int64
            type: integer
          type: array
        quantity:
          format: int64
          type: integer
        startTime:
          format: int64
          type: integer
        subscriptionLimit:
          format: '*int64'
          type: integer
        upgradeLongPlanOnly:
          format: '*bool'
          type: boolean
        upgradeOnly:
          format: '*bool'
          type: boolean
        userLimit:
          format: '*int64'
          type: integer
        userScope:
          format: '*int64'
          type: integer
      required:
        - billingType
        - codePrefix
        - discountType
        - endTime
        - quantity
        - startTime
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.BatchTemplateQuantityIncrementReq:
      properties:
        amount:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
      required:
        - amount
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.DeactivateReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.DeleteReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.DetailReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.EditReq:
      properties:
        advance:
          format: '*bool'
          type: boolean
        billingType:
          format: int
          type: integer
        currency:
          format: string
          type: string
        cycleLimit:
          format: int
          type: integer
        discountAmount:
          format: int64
          type: integer
        discountPercentage:
          format: int64
          type: integer
        discountType:
          format: int
          type: integer
        endTime:
          format: '*int64'
          type: integer
        id:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: '*string'
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: '*int'
          type: integer
        planIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        quantity:
          format: '*int64'
          type: integer
        startTime:
          format: '*int64'
          type: integer
        upgradeLongPlanOnly:
          format: '*bool'
          type: boolean
        upgradeOnly:
          format: '*bool'
          type: boolean
        userLimit:
          format: '*int'
          type: integer
        userScope:
          format: '*int'
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.NewReq:
      properties:
        advance:
          format: '*bool'
          type: boolean
        billingType:
          format: int
          type: integer
        code:
          format: string
          type: string
        currency:
          format: string
          type: string
        cycleLimit:
          format: int
          type: integer
        discountAmount:
          format: int64
          type: integer
        discountPercentage:
          format: int64
          type: integer
        discountType:
          format: int
          type: integer
        endTime:
          format: '*int64'
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: '*string'
          type: string
        planApplyGroup:
          $ref: '#/components/schemas/unibee.api.bean.GroupPlanSelector'
        planApplyType:
          format: '*int'
          type: integer
        planIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        quantity:
          format: '*int64'
          type: integer
        startTime:
          format: '*int64'
          type: integer
        upgradeLongPlanOnly:
          format: '*bool'
          type: boolean
        upgradeOnly:
          format: '*bool'
          type: boolean
        userLimit:
          format: '*int'
          type: integer
        userScope:
          format: '*int'
          type: integer
      required:
        - billingType
        - code
        - discountType
        - endTime
        - startTime
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.PlanApplyPreviewReq:
      properties:
        addonParams:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
          type: array
        code:
          format: string
          type: string
        currency:
          format: '*string'
          type: string
        email:
          format: string
          type: string
        externalPlanId:
          format: string
          type: string
        isChangeToLongPlan:
          format: '*bool'
          type: boolean
        isChangeToSameIntervalPlan:
          format: '*bool'
          type: boolean
        isUpgrade:
          format: '*bool'
          type: boolean
        planId:
          format: int64
          type: integer
        quantity:
          format: '*int64'
          type: integer
        subscriptionId:
          format: '*string'
          type: string
      required:
        - code
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.QuantityDecrementReq:
      properties:
        amount:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.discount.QuantityIncrementReq:
      properties:
        amount:
          format: int64
          type: integer
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.ActivateLocalizationVersionReq:
      properties:
        templateName:
          format: string
          type: string
        versionId:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.AddLocalizationVersionReq:
      properties:
        localizations:
          format: '[]*bean.EmailLocalizationTemplate'
          items:
            $ref: '#/components/schemas/unibee.api.bean.EmailLocalizationTemplate'
          type: array
        templateName:
          format: string
          type: string
        versionName:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.CustomizeLocalizationTemplateSyncReq:
      properties:
        templateData:
          format: '[]bean.MerchantLocalizationEmailTemplate'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantLocalizationEmailTemplate'
          type: array
        versionEnable:
          format: bool
          type: boolean
      required:
        - templateData
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.DeleteLocalizationVersionReq:
      properties:
        templateName:
          format: string
          type: string
        versionId:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.EditLocalizationVersionReq:
      properties:
        localizations:
          format: '[]*bean.EmailLocalizationTemplate'
          items:
            $ref: '#/components/schemas/unibee.api.bean.EmailLocalizationTemplate'
          type: array
        templateName:
          format: string
          type: string
        versionId:
          format: string
          type: string
        versionName:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.GatewaySetDefaultReq:
      properties:
        gatewayName:
          format: string
          type: string
      required:
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.GatewaySetupReq:
      properties:
        IsDefault:
          default: true
          format: bool
          type: boolean
        data:
          format: string
          type: string
        gatewayName:
          format: string
          type: string
      required:
        - data
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.GatewaySetupV2Req:
      properties:
        IsDefault:
          format: '*bool'
          type: boolean
        apiCredential:
          $ref: '#/components/schemas/unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate'
        gatewayName:
          format: string
          type: string
      required:
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.SendEmailToUserReq:
      properties:
        attachInvoiceId:
          format: '*string'
          type: string
        content:
          format: '*string'
          type: string
        email:
          format: string
          type: string
        gatewayName:
          format: '*string'
          type: string
        gatewayTemplateId:
          format: '*string'
          type: string
        language:
          format: '*string'
          type: string
        subject:
          format: '*string'
          type: string
        variables:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.SendEmailViaAPICredentialReq:
      properties:
        apiCredential:
          $ref: '#/components/schemas/unibee.api.bean.EmailGatewayConnectionAPIKeys'
        content:
          format: '*string'
          type: string
        email:
          format: string
          type: string
        gatewayName:
          format: string
          type: string
        language:
          format: '*string'
          type: string
        subject:
          format: '*string'
          type: string
        variables:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
      required:
        - email
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.SendTemplateEmailToUserReq:
      properties:
        attachInvoiceId:
          format: string
          type: string
        templateName:
          format: string
          type: string
        userId:
          format: int64
          type: integer
        variables:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
      required:
        - templateName
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.SenderSetupReq:
      properties:
        address:
          format: string
          type: string
        name:
          format: string
          type: string
      required:
        - address
        - name
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.email.TestLocalizationVersionReq:
      properties:
        email:
          format: '*string'
          type: string
        language:
          format: '*string'
          type: string
        templateName:
          format: '*string'
          type: string
        versionId:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.ArchiveReq:
      properties:
        gatewayId:
          format: int64
          type: integer
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.DetailReq:
      properties:
        gatewayId:
          format: '*int64'
          type: integer
        gatewayName:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.EditCountryConfigReq:
      properties:
        countryConfig:
          additionalProperties:
            format: bool
            type: boolean
          format: map[string]bool
          type: object
        gatewayId:
          format: int64
          type: integer
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.EditReq:
      properties:
        companyIssuer:
          $ref: '#/components/schemas/unibee.api.bean.detail.GatewayCompanyIssuer'
        currencyExchange:
          format: '[]*detail.GatewayCurrencyExchange'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.GatewayCurrencyExchange'
          type: array
        displayName:
          format: '*string'
          type: string
        gatewayId:
          format: int64
          type: integer
        gatewayKey:
          format: '*string'
          type: string
        gatewayLogo:
          format: '*[]string'
          items:
            format: '[]string'
            items:
              format: string
              type: string
            type: array
          type: array
        gatewayPaymentTypes:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
        gatewaySecret:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        sort:
          format: '*int64'
          type: integer
        subGateway:
          format: '*string'
          type: string
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.EditSortReq:
      properties:
        gatewaySorts:
          format: '[]*detail.GatewaySort'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.GatewaySort'
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.RestoreReq:
      properties:
        gatewayId:
          format: int64
          type: integer
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.SetDefaultReq:
      properties:
        gatewayId:
          format: int64
          type: integer
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.SetupExchangeApiReq:
      properties:
        exchangeRateApiKey:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.SetupReq:
      properties:
        companyIssuer:
          $ref: '#/components/schemas/unibee.api.bean.detail.GatewayCompanyIssuer'
        currencyExchange:
          format: '[]*detail.GatewayCurrencyExchange'
          items:
            $ref: '#/components/schemas/unibee.api.bean.detail.GatewayCurrencyExchange'
          type: array
        displayName:
          format: '*string'
          type: string
        gatewayIcons:
          format: '*[]string'
          items:
            format: '[]string'
            items:
              format: string
              type: string
            type: array
          type: array
        gatewayKey:
          format: string
          type: string
        gatewayName:
          format: string
          type: string
        gatewayPaymentTypes:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
        gatewaySecret:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        sort:
          format: '*int64'
          type: integer
        subGateway:
          format: string
          type: string
      required:
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.SetupWebhookReq:
      properties:
        gatewayId:
          format: int64
          type: integer
        webhookSecret:
          format: string
          type: string
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.WireTransferEditReq:
      properties:
        bank:
          $ref: '#/components/schemas/unibee.api.bean.detail.GatewayBank'
        currency:
          format: string
          type: string
        displayName:
          format: '*string'
          type: string
        gatewayIcons:
          format: '*[]string'
          items:
            format: '[]string'
            items:
              format: string
              type: string
            type: array
          type: array
        gatewayId:
          format: int64
          type: integer
        minimumAmount:
          format: int64
          type: integer
        sort:
          format: '*int64'
          type: integer
      required:
        - currency
        - gatewayId
        - minimumAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.gateway.WireTransferSetupReq:
      properties:
        bank:
          $ref: '#/components/schemas/unibee.api.bean.detail.GatewayBank'
        currency:
          format: string
          type: string
        displayName:
          format: '*string'
          type: string
        gatewayIcons:
          format: '*[]string'
          items:
            format: '[]string'
            items:
              format: string
              type: string
            type: array
          type: array
        minimumAmount:
          format: int64
          type: integer
        sort:
          format: '*int64'
          type: integer
      required:
        - currency
        - minimumAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.CancelReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.ClearPaymentReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.CreateMarkRefundReq:
      properties:
        invoiceId:
          format: string
          type: string
        reason:
          format: string
          type: string
        refundAmount:
          format: int64
          type: integer
        refundNo:
          format: '*string'
          type: string
      required:
        - invoiceId
        - reason
        - refundAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.CreditNoteListReq:
      properties:
        count:
          format: '*int64'
          type: integer
        createTimeEnd:
          format: '*int64'
          type: integer
        createTimeStart:
          format: '*int64'
          type: integer
        currency:
          format: '*string'
          type: string
        emails:
          format: '*string'
          type: string
        file:
          format: binary
          type: string
        gatewayIds:
          items:
            format: int64
            type: integer
          type: array
        page:
          format: '*int64'
          type: integer
        planIds:
          items:
            format: int64
            type: integer
          type: array
        searchKey:
          format: '*string'
          type: string
        sortField:
          format: '*string'
          type: string
        sortType:
          format: '*string'
          type: string
        status:
          items:
            format: int64
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.DeleteReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.DetailReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.EditPaidInvoiceBillingDetailsReq:
      properties:
        address:
          format: '*string'
          type: string
        city:
          format: '*string'
          type: string
        companyName:
          format: '*string'
          type: string
        countryCode:
          format: '*string'
          type: string
        invoiceId:
          format: string
          type: string
        reason:
          format: '*string'
          type: string
        registrationNumber:
          format: '*string'
          type: string
        sendEmail:
          format: '*string'
          type: string
        vatNumber:
          format: '*string'
          type: string
        zipCode:
          format: '*string'
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.EditReq:
      properties:
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        currency:
          format: string
          type: string
        finish:
          format: bool
          type: boolean
        gatewayId:
          format: int64
          type: integer
        invoiceId:
          format: string
          type: string
        lines:
          format: '[]*invoice.NewInvoiceItemParam'
          items:
            $ref: '#/components/schemas/unibee.api.merchant.invoice.NewInvoiceItemParam'
          type: array
        name:
          format: string
          type: string
        taxPercentage:
          format: int64
          type: integer
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.FinishReq:
      properties:
        daysUtilDue:
          format: int
          type: integer
        invoiceId:
          format: string
          type: string
      required:
        - daysUtilDue
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.GetSplitPaymentsReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.HistoryInvoiceImportDeleteReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.HistoryInvoiceImportLineItem:
      properties:
        amount:
          format: int64
          type: integer
        description:
          format: string
          type: string
        discountAmount:
          format: int64
          type: integer
        name:
          format: string
          type: string
        quantity:
          format: int64
          type: integer
        taxAmount:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.HistoryInvoiceImportReq:
      properties:
        countryCode:
          format: '*string'
          type: string
        createTime:
          format: '*string'
          type: string
        currency:
          format: string
          type: string
        discountAmount:
          format: '*int64'
          type: integer
        email:
          format: '*string'
          type: string
        externalUserId:
          format: '*string'
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        invoiceId:
          format: string
          type: string
        invoiceName:
          format: '*string'
          type: string
        invoiceStatus:
          format: '*string'
          type: string
        lines:
          items:
            $ref: '#/components/schemas/unibee.api.merchant.invoice.HistoryInvoiceImportLineItem'
          type: array
        linkToLatestSubscription:
          format: '*bool'
          type: boolean
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        originalInvoiceId:
          format: '*string'
          type: string
        periodEnd:
          format: '*string'
          type: string
        periodStart:
          format: '*string'
          type: string
        productName:
          format: '*string'
          type: string
        subscriptionId:
          format: '*string'
          type: string
        taxAmount:
          format: '*int64'
          type: integer
        totalAmount:
          format: int64
          type: integer
      required:
        - currency
        - invoiceId
        - totalAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.ListReq:
      properties:
        amountEnd:
          format: '*int64'
          type: integer
        amountStart:
          format: '*int64'
          type: integer
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        deleteInclude:
          format: bool
          type: boolean
        firstName:
          format: string
          type: string
        gatewayIds:
          items:
            format: int64
            type: integer
          type: array
        lastName:
          format: string
          type: string
        page:
          format: int
          type: integer
        reportTimeEnd:
          format: int64
          type: integer
        reportTimeStart:
          format: int64
          type: integer
        searchKey:
          format: '*string'
          type: string
        sendEmail:
          format: string
          type: string
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        status:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        type:
          format: '*int'
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.MarkExternalGatewayInvoiceAsPaidReq:
      properties:
        externalTransactionId:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        invoiceId:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        paidTime:
          format: '*int64'
          type: integer
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalTransactionId
        - invoiceId
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.MarkExternalGatewayInvoiceAsRefundedReq:
      properties:
        externalTransactionId:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        invoiceId:
          format: string
          type: string
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalTransactionId
        - invoiceId
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.MarkRefundInvoiceSuccessReq:
      properties:
        invoiceId:
          format: string
          type: string
        reason:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.MarkRefundReq:
      properties:
        invoiceId:
          format: string
          type: string
        reason:
          format: string
          type: string
        refundAmount:
          format: int64
          type: integer
        refundNo:
          format: string
          type: string
      required:
        - invoiceId
        - refundAmount
        - reason
      type: object
      x-build: 1.2.0
    unibee.api.merchant.invoice.MarkWireTransferSuccessReq:
      properties:
        invoiceId:
          format: string
          type: string
        reason:
          format: string
          type: string
        transferNumber:
          format: string
          type: string
      required:
        - invoiceId
        - transferNumber
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.NewInvoiceItemParam:
      properties:
        description:
          format: string
          type: string
        name:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        unitAmountExcludingTax:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.NewReq:
      properties:
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        currency:
          format: string
          type: string
        finish:
          format: bool
          type: boolean
        gatewayId:
          format: int64
          type: integer
        lines:
          format: '[]*invoice.NewInvoiceItemParam'
          items:
            $ref: '#/components/schemas/unibee.api.merchant.invoice.NewInvoiceItemParam'
          type: array
        name:
          format: string
          type: string
        taxPercentage:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - currency
        - taxPercentage
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.PdfGenerateReq:
      properties:
        invoiceId:
          format: string
          type: string
        sendUserEmail:
          default: false
          format: bool
          type: boolean
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.PdfUpdateReq:
      properties:
        invoiceId:
          format: string
          type: string
        issueAddress:
          format: '*string'
          type: string
        issueCompanyName:
          format: '*string'
          type: string
        issueRegNumber:
          format: '*string'
          type: string
        issueVatNumber:
          format: '*string'
          type: string
        localizedCurrency:
          format: '*string'
          type: string
        localizedExchangeRate:
          format: '*float64'
          type: number
        localizedExchangeRateDescription:
          format: '*float64'
          type: number
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        sendUserEmail:
          default: false
          format: bool
          type: boolean
        showDetailItem:
          default: false
          format: '*bool'
          type: boolean
        template:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.ReconvertCryptoAndSendReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.RefundReq:
      properties:
        cancelSubscription:
          format: '*bool'
          type: boolean
        invoiceId:
          format: string
          type: string
        paymentId:
          format: '*string'
          type: string
        reason:
          format: string
          type: string
        refundAmount:
          format: int64
          type: integer
        refundNo:
          format: string
          type: string
      required:
        - invoiceId
        - reason
        - refundAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.SendEmailReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.SyncPaidInvoiceBillingDetailsReq:
      properties:
        invoiceId:
          format: string
          type: string
        reason:
          format: '*string'
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.SyncUserSnapshotReq:
      properties:
        invoiceId:
          format: string
          type: string
      required:
        - invoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.invoice.UpdateExternalGatewayInvoicePaymentLinkReq:
      properties:
        externalTransactionId:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        invoiceId:
          format: string
          type: string
        paymentLink:
          format: string
          type: string
        sendInvoice:
          format: '*bool'
          type: boolean
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalTransactionId
        - invoiceId
        - paymentLink
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.ClearOAuthReq:
      properties:
        provider:
          format: string
          type: string
      required:
        - provider
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.ClearTotpReq:
      properties:
        memberId:
          format: '*int64'
          type: integer
        totpCode:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.ConfirmTotpKeyReq:
      properties:
        totpCode:
          format: '*string'
          type: string
        totpKey:
          format: '*string'
          type: string
        totpType:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.DeleteDeviceReq:
      properties:
        deviceIdentity:
          format: '*string'
          type: string
        memberId:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.FrozenReq:
      properties:
        memberId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.GetTotpKeyReq:
      properties:
        totpType:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.ListReq:
      properties:
        count:
          format: int
          type: integer
        createTimeEnd:
          format: '*int64'
          type: integer
        createTimeStart:
          format: '*int64'
          type: integer
        email:
          format: '*string'
          type: string
        page:
          format: int
          type: integer
        roleIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        searchKey:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.LogoutReq:
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.NewMemberReq:
      properties:
        email:
          format: string
          type: string
        firstName:
          format: string
          type: string
        lastName:
          format: string
          type: string
        returnUrl:
          format: '*string'
          type: string
        roleIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
      required:
        - email
        - roleIds
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.PasswordResetReq:
      properties:
        newPassword:
          format: string
          type: string
        oldPassword:
          format: string
          type: string
      required:
        - newPassword
        - oldPassword
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.ReleaseReq:
      properties:
        memberId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.ResetTotpReq:
      properties:
        totpCode:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.UpdateMemberRoleReq:
      properties:
        memberId:
          format: int64
          type: integer
        roleIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.member.UpdateReq:
      properties:
        firstName:
          format: string
          type: string
        lastName:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        mobile:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.DeleteEventReq:
      properties:
        email:
          format: string
          type: string
        externalEventId:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        metricCode:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - externalEventId
        - metricCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.DeletePlanLimitReq:
      properties:
        metricPlanLimitId:
          format: int64
          type: integer
      required:
        - metricPlanLimitId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.DeleteReq:
      properties:
        metricId:
          format: int64
          type: integer
      required:
        - metricId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.DetailReq:
      properties:
        metricId:
          format: int64
          type: integer
      required:
        - metricId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.EditPlanLimitReq:
      properties:
        metricLimit:
          format: int64
          type: integer
        metricPlanLimitId:
          format: int64
          type: integer
      required:
        - metricLimit
        - metricPlanLimitId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.EditReq:
      properties:
        carryoverProrationEnabled:
          format: '*bool'
          type: boolean
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        metricDescription:
          format: string
          type: string
        metricId:
          format: int64
          type: integer
        metricName:
          format: string
          type: string
        prorationRefundEnabled:
          format: '*bool'
          type: boolean
        type:
          format: '*int'
          type: integer
        unit:
          format: '*string'
          type: string
      required:
        - metricId
        - metricName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.EventCurrentValueReq:
      properties:
        email:
          format: '*string'
          type: string
        externalUserId:
          format: '*string'
          type: string
        metricCode:
          format: string
          type: string
        productId:
          format: '*int64'
          type: integer
        userId:
          format: '*int64'
          type: integer
      required:
        - metricCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.EventListReq:
      properties:
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        invoiceId:
          format: '*string'
          type: string
        metricIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        page:
          format: int
          type: integer
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        subscriptionIds:
          items:
            format: string
            type: string
          type: array
        userIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.ListReq:
      properties:
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        page:
          format: int
          type: integer
        searchKey:
          format: '*string'
          type: string
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.MetricCarryoverReprocessReq:
      properties:
        previousInvoiceId:
          format: string
          type: string
      required:
        - previousInvoiceId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.MetricLimitAdjustReq:
      properties:
        amount:
          format: int64
          type: integer
        metricCode:
          format: string
          type: string
        productId:
          format: '*int64'
          type: integer
        reason:
          format: string
          type: string
        subscriptionId:
          format: '*string'
          type: string
        userId:
          format: '*int64'
          type: integer
      required:
        - amount
        - metricCode
        - reason
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.NewEventReq:
      properties:
        aggregationUniqueId:
          format: '*string'
          type: string
        aggregationValue:
          format: '*int64'
          type: integer
        email:
          default: account@unibee.dev
          format: string
          type: string
        externalEventId:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        metricCode:
          format: string
          type: string
        metricProperties:
          $ref: '#/components/schemas/github.com.gogf.gf.v2.encoding.gjson.Json'
        productId:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - externalEventId
        - metricCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.NewPlanLimitReq:
      properties:
        metricId:
          format: int64
          type: integer
        metricLimit:
          format: int64
          type: integer
        planId:
          format: int64
          type: integer
      required:
        - metricId
        - metricLimit
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.metric.NewReq:
      properties:
        aggregationProperty:
          format: string
          type: string
        aggregationType:
          format: int
          type: integer
        carryoverProrationEnabled:
          format: '*bool'
          type: boolean
        code:
          format: string
          type: string
        metaData:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        metricDescription:
          format: string
          type: string
        metricName:
          format: string
          type: string
        prorationRefundEnabled:
          format: '*bool'
          type: boolean
        type:
          format: '*int'
          type: integer
        unit:
          format: '*string'
          type: string
      required:
        - code
        - metricName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.CancelReq:
      properties:
        paymentId:
          format: string
          type: string
      required:
        - paymentId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.CaptureReq:
      properties:
        externalCaptureId:
          format: string
          type: string
        paymentId:
          format: string
          type: string
      required:
        - externalCaptureId
        - paymentId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.ExternalGatewayPaymentMarkFailedReq:
      properties:
        externalTransactionId:
          format: string
          type: string
        failureReason:
          format: '*string'
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        paymentId:
          format: string
          type: string
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalTransactionId
        - paymentId
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.ExternalGatewayPaymentMarkPaidReq:
      properties:
        externalTransactionId:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        paidTime:
          format: '*int64'
          type: integer
        paymentId:
          format: string
          type: string
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalTransactionId
        - paymentId
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.ExternalGatewayPaymentUpdateLinkReq:
      properties:
        externalTransactionId:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        paymentId:
          format: string
          type: string
        paymentLink:
          format: string
          type: string
        sendInvoice:
          format: '*bool'
          type: boolean
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalTransactionId
        - paymentId
        - paymentLink
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.ExternalGatewayRefundMarkFailedReq:
      properties:
        externalRefundId:
          format: string
          type: string
        failureReason:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        refundId:
          format: string
          type: string
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalRefundId
        - failureReason
        - refundId
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.ExternalGatewayRefundMarkSuccessReq:
      properties:
        externalRefundId:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        refundId:
          format: string
          type: string
        signature:
          format: string
          type: string
        timestamp:
          format: int64
          type: integer
      required:
        - externalRefundId
        - refundId
        - signature
        - timestamp
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.Item:
      properties:
        amount:
          format: int64
          type: integer
        amountExcludingTax:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        name:
          format: string
          type: string
        quantity:
          format: int64
          type: integer
        tax:
          format: int64
          type: integer
        taxPercentage:
          format: int64
          type: integer
        unitAmountExcludingTax:
          format: int64
          type: integer
      required:
        - amount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.MethodDeleteReq:
      properties:
        gatewayId:
          format: int64
          type: integer
        paymentMethodId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - gatewayId
        - paymentMethodId
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.MethodNewReq:
      properties:
        currency:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        redirectUrl:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
        type:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - gatewayId
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.NewPaymentRefundReq:
      properties:
        currency:
          format: string
          type: string
        externalRefundId:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        paymentId:
          format: string
          type: string
        reason:
          format: string
          type: string
        refundAmount:
          format: int64
          type: integer
      required:
        - currency
        - externalRefundId
        - paymentId
        - refundAmount
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.NewReq:
      properties:
        cancelUrl:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        email:
          format: string
          type: string
        externalPaymentId:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        gasPayer:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        items:
          format: '[]*payment.Item'
          items:
            $ref: '#/components/schemas/unibee.api.merchant.payment.Item'
          type: array
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        paymentType:
          format: string
          type: string
        paymentUIMode:
          format: '*string'
          type: string
        planId:
          format: int64
          type: integer
        quantity:
          format: '*int64'
          type: integer
        redirectUrl:
          format: string
          type: string
        sendInvoice:
          default: false
          format: bool
          type: boolean
        totalAmount:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.RefundCancelReq:
      properties:
        refundId:
          format: string
          type: string
      required:
        - refundId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.payment.TimeLineListReq:
      properties:
        amountEnd:
          format: '*int64'
          type: integer
        amountStart:
          format: '*int64'
          type: integer
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        gatewayIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        page:
          format: int
          type: integer
        searchKey:
          format: '*string'
          type: string
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        status:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        timelineTypes:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.ActivateReq:
      properties:
        externalPlanId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.ActivePriceChangeConfirmReq:
      properties:
        confirmOldAmount:
          format: int64
          type: integer
        newAmount:
          format: int64
          type: integer
        planId:
          format: int64
          type: integer
        reason:
          format: '*string'
          type: string
      required:
        - confirmOldAmount
        - newAmount
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.ActivePriceChangePreviewReq:
      properties:
        newAmount:
          format: int64
          type: integer
        planId:
          format: int64
          type: integer
      required:
        - newAmount
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.AddonsBindingReq:
      properties:
        action:
          format: int64
          type: integer
        addonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        onetimeAddonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        planId:
          format: int64
          type: integer
      required:
        - action
        - addonIds
        - onetimeAddonIds
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.ArchiveReq:
      properties:
        externalPlanId:
          format: string
          type: string
        hardArchive:
          format: bool
          type: boolean
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.CopyReq:
      properties:
        externalPlanId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.DeleteReq:
      properties:
        externalPlanId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.DetailReq:
      properties:
        externalPlanId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.EditReq:
      properties:
        addonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        amount:
          format: '*int64'
          type: integer
        autoUpgradePlanId:
          format: '*int64'
          type: integer
        cancelAtTrialEnd:
          format: '*int'
          type: integer
        checkoutTemplateId:
          format: '*int64'
          type: integer
        compareAtAmount:
          format: '*int64'
          type: integer
        currency:
          format: '*string'
          type: string
        description:
          format: '*string'
          type: string
        disableAutoCharge:
          format: '*int64'
          type: integer
        externalPlanId:
          format: '*string'
          type: string
        gasPayer:
          format: '*string'
          type: string
        homeUrl:
          format: '*string'
          type: string
        imageUrl:
          format: '*string'
          type: string
        internalName:
          format: '*string'
          type: string
        intervalCount:
          format: '*int'
          type: integer
        intervalUnit:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        metricLimits:
          format: '*[]*bean.PlanMetricLimitParam'
          items:
            format: '[]*bean.PlanMetricLimitParam'
            items:
              $ref: '#/components/schemas/unibee.api.bean.PlanMetricLimitParam'
            type: array
          type: array
        metricMeteredCharge:
          format: '*[]*bean.PlanMetricMeteredChargeParam'
          items:
            format: '[]*bean.PlanMetricMeteredChargeParam'
            items:
              $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
            type: array
          type: array
        metricRecurringCharge:
          format: '*[]*bean.PlanMetricMeteredChargeParam'
          items:
            format: '[]*bean.PlanMetricMeteredChargeParam'
            items:
              $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
            type: array
          type: array
        multiCurrencies:
          format: '*[]*bean.PlanMultiCurrency'
          items:
            format: '[]*bean.PlanMultiCurrency'
            items:
              $ref: '#/components/schemas/unibee.api.bean.PlanMultiCurrency'
            type: array
          type: array
        multiTrials:
          format: '*[]*bean.PlanMultiTrial'
          items:
            format: '[]*bean.PlanMultiTrial'
            items:
              $ref: '#/components/schemas/unibee.api.bean.PlanMultiTrial'
            type: array
          type: array
        onetimeAddonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        planId:
          format: int64
          type: integer
        planName:
          format: '*string'
          type: string
        productDescription:
          format: '*string'
          type: string
        productId:
          format: '*int64'
          type: integer
        productName:
          format: '*string'
          type: string
        trialAmount:
          format: '*int64'
          type: integer
        trialDemand:
          format: '*string'
          type: string
        trialDurationTime:
          format: '*int64'
          type: integer
        usVATConfig:
          $ref: '#/components/schemas/unibee.api.bean.USVATConfig'
      required:
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.ListReq:
      properties:
        billingIntervalMin:
          format: '*string'
          type: string
        count:
          format: int
          type: integer
        currency:
          format: string
          type: string
        intervalCounts:
          items:
            format: int64
            type: integer
          type: array
        intervalUnits:
          items:
            format: string
            type: string
          type: array
        page:
          format: int
          type: integer
        planIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        productIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        publishStatus:
          format: int
          type: integer
        searchKey:
          format: string
          type: string
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        status:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        type:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.MetricLimitOverrideReq:
      properties:
        metadataOverride:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        metricLimit:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricLimitOverrideParam'
          type: array
        planId:
          format: int64
          type: integer
      required:
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.NewReq:
      properties:
        addonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        amount:
          format: int64
          type: integer
        autoUpgradePlanId:
          format: '*int64'
          type: integer
        cancelAtTrialEnd:
          format: int
          type: integer
        checkoutTemplateId:
          format: '*int64'
          type: integer
        compareAtAmount:
          format: '*int64'
          type: integer
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        disableAutoCharge:
          format: '*int64'
          type: integer
        externalPlanId:
          format: string
          type: string
        gasPayer:
          format: string
          type: string
        homeUrl:
          format: string
          type: string
        imageUrl:
          format: string
          type: string
        internalName:
          format: string
          type: string
        intervalCount:
          format: int
          type: integer
        intervalUnit:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        metricLimits:
          format: '[]*bean.PlanMetricLimitParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricLimitParam'
          type: array
        metricMeteredCharge:
          format: '[]*bean.PlanMetricMeteredChargeParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
          type: array
        metricRecurringCharge:
          format: '[]*bean.PlanMetricMeteredChargeParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam'
          type: array
        multiCurrencies:
          format: '[]*bean.PlanMultiCurrency'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMultiCurrency'
          type: array
        multiTrials:
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanMultiTrial'
          type: array
        onetimeAddonIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        planName:
          format: string
          type: string
        productDescription:
          format: string
          type: string
        productId:
          format: int64
          type: integer
        productName:
          format: string
          type: string
        trialAmount:
          format: int64
          type: integer
        trialDemand:
          format: string
          type: string
        trialDurationTime:
          format: int64
          type: integer
        type:
          default: 1
          format: int
          type: integer
        usVATConfig:
          $ref: '#/components/schemas/unibee.api.bean.USVATConfig'
      required:
        - amount
        - currency
        - planName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.PublishReq:
      properties:
        externalPlanId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.plan.UnPublishReq:
      properties:
        externalPlanId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.ActivateReq:
      properties:
        productId:
          format: int64
          type: integer
      required:
        - productId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.CopyReq:
      properties:
        productId:
          format: int64
          type: integer
      required:
        - productId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.DeleteReq:
      properties:
        productId:
          format: int64
          type: integer
      required:
        - productId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.DetailReq:
      properties:
        productId:
          format: int64
          type: integer
      required:
        - productId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.EditReq:
      properties:
        description:
          format: '*string'
          type: string
        homeUrl:
          format: '*string'
          type: string
        imageUrl:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        productId:
          format: int64
          type: integer
        productName:
          format: '*string'
          type: string
        status:
          format: '*int'
          type: integer
        usVATConfig:
          $ref: '#/components/schemas/unibee.api.bean.USVATConfig'
      required:
        - productId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.InactiveReq:
      properties:
        productId:
          format: int64
          type: integer
      required:
        - productId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.ListReq:
      properties:
        count:
          format: int
          type: integer
        page:
          format: int
          type: integer
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        status:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.product.NewReq:
      properties:
        description:
          format: string
          type: string
        homeUrl:
          format: string
          type: string
        imageUrl:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        productName:
          format: string
          type: string
        status:
          format: int
          type: integer
        usVATConfig:
          $ref: '#/components/schemas/unibee.api.bean.USVATConfig'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.AmountMultiCurrenciesExchangeReq:
      properties:
        amount:
          format: int64
          type: integer
        currency:
          format: string
          type: string
      required:
        - amount
        - currency
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.CountryConfigListReq:
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.EditCountryConfigReq:
      properties:
        countryCode:
          format: string
          type: string
        name:
          format: string
          type: string
        vatEnable:
          format: '*bool'
          type: boolean
      required:
        - countryCode
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.EditTotpConfigReq:
      properties:
        activate:
          format: '*bool'
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.GetExchangeRateReq:
      properties:
        fromCurrency:
          format: string
          type: string
        toCurrency:
          format: string
          type: string
      required:
        - fromCurrency
        - toCurrency
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.GetLicenseUpdateUrlReq:
      properties:
        cancelUrl:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.NewApiKeyReq:
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.SetupMultiCurrenciesReq:
      properties:
        multiCurrencyConfigs:
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantMultiCurrencyConfig'
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.UpdateCnameDomainReq:
      properties:
        domain:
          format: string
          type: string
      required:
        - domain
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.UpdatePortalHostReq:
      properties:
        domain:
          format: string
          type: string
      required:
        - domain
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.profile.UpdateReq:
      properties:
        CompanyRegistryCode:
          format: string
          type: string
        CompanyVatNumber:
          format: string
          type: string
        address:
          format: string
          type: string
        companyLogo:
          format: string
          type: string
        companyName:
          format: string
          type: string
        companyRegistryCode:
          format: '*string'
          type: string
        companyVatNumber:
          format: '*string'
          type: string
        countryCode:
          format: string
          type: string
        countryName:
          format: string
          type: string
        defaultCurrency:
          format: '*string'
          type: string
        email:
          format: string
          type: string
        host:
          format: string
          type: string
        phone:
          format: string
          type: string
        timeZone:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.role.DeleteReq:
      properties:
        id:
          format: int64
          type: integer
      required:
        - id
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.role.EditReq:
      properties:
        id:
          format: int64
          type: integer
        permissions:
          format: '[]*bean.MerchantRolePermission'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantRolePermission'
          type: array
        role:
          format: string
          type: string
      required:
        - id
        - permissions
        - role
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.role.NewReq:
      properties:
        permissions:
          format: '[]*bean.MerchantRolePermission'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantRolePermission'
          type: array
        role:
          format: string
          type: string
      required:
        - permissions
        - role
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.search.PrecisionMatchObject:
      properties:
        data:
          $ref: '#/components/schemas/interface'
        id:
          format: string
          type: string
        type:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.search.SearchReq:
      properties:
        searchKey:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.session.CustomerPortalUrlReq:
      properties:
        cancelUrl:
          format: '*string'
          type: string
        email:
          format: '*string'
          type: string
        externalUserId:
          format: '*string'
          type: string
        planId:
          format: '*int64'
          type: integer
        productId:
          format: '*int64'
          type: integer
        returnUrl:
          format: '*string'
          type: string
        userId:
          format: '*int64'
          type: integer
        vatCountryCode:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.session.NewReq:
      properties:
        address:
          format: string
          type: string
        cancelUrl:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        firstName:
          format: string
          type: string
        lastName:
          format: string
          type: string
        password:
          format: string
          type: string
        phone:
          format: string
          type: string
        returnUrl:
          format: string
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.session.NewSubUpdatePageReq:
      properties:
        cancelUrl:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        productId:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        userId:
          format: int64
          type: integer
        vatCountryCode:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ActiveSubscriptionImportReq:
      properties:
        StripePaymentMethod:
          format: '*string'
          type: string
        StripeUserId:
          format: '*string'
          type: string
        billingCycleAnchor:
          format: '*string'
          type: string
        countryCode:
          format: '*string'
          type: string
        createTime:
          format: '*string'
          type: string
        currentPeriodEnd:
          format: '*string'
          type: string
        currentPeriodStart:
          format: '*string'
          type: string
        discount:
          $ref: '#/components/schemas/unibee.api.bean.ExternalDiscountParam'
        email:
          format: '*string'
          type: string
        expectedTotalAmount:
          format: '*int64'
          type: integer
        externalPlanId:
          format: '*string'
          type: string
        externalSubscriptionId:
          format: '*string'
          type: string
        externalUserId:
          format: '*string'
          type: string
        features:
          format: '*string'
          type: string
        firstPaidTime:
          format: '*string'
          type: string
        gateway:
          format: '*string'
          type: string
        gatewayPaymentType:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        paypalAgreementToken:
          format: '*string'
          type: string
        paypalVaultId:
          format: '*string'
          type: string
        planId:
          format: '*int64'
          type: integer
        quantity:
          format: '*int64'
          type: integer
        taxPercentage:
          format: '*int64'
          type: integer
        vatNumber:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ActiveTemporarilyReq:
      properties:
        expireTime:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
      required:
        - expireTime
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.AddNewTrialStartReq:
      properties:
        appendTrialEndHour:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
      required:
        - appendTrialEndHour
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.AdminNoteListReq:
      properties:
        count:
          format: int
          type: integer
        page:
          format: int
          type: integer
        subscriptionId:
          format: string
          type: string
      required:
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.AdminNoteRo:
      properties:
        createTime:
          format: int64
          type: integer
        email:
          format: string
          type: string
        firstName:
          format: string
          type: string
        id:
          format: int64
          type: integer
        lastName:
          format: string
          type: string
        mobile:
          format: string
          type: string
        note:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
        userName:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ApplySubscriptionNextInvoiceReq:
      properties:
        applyPromoCreditAmount:
          format: int64
          type: integer
        discountCode:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        productId:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.CancelAtPeriodEndReq:
      properties:
        productId:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.CancelLastCancelAtPeriodEndReq:
      properties:
        productId:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.CancelReq:
      properties:
        invoiceNow:
          deprecated: true
          format: bool
          type: boolean
        productId:
          format: int64
          type: integer
        prorate:
          deprecated: true
          format: bool
          type: boolean
        reason:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ChangeCurrencyReq:
      properties:
        currency:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
      required:
        - currency
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ChangeDueDayReq:
      properties:
        dueDay:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
      required:
        - dueDay
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ChangeGatewayReq:
      properties:
        gatewayId:
          format: int64
          type: integer
        paymentMethodId:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
      required:
        - gatewayId
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ConfigUpdateReq:
      properties:
        downgradeEffectImmediately:
          format: '*bool'
          type: boolean
        downgradeNonImmediatelyEffectBeforePeriodEnd:
          format: '*int64'
          type: integer
        gatewayVATRule:
          format: '[]*bean.MerchantVatRule'
          items:
            $ref: '#/components/schemas/unibee.api.bean.MerchantVatRule'
          type: array
        incompleteExpireTime:
          format: '*int64'
          type: integer
        invoiceEmail:
          format: '*bool'
          type: boolean
        showZeroInvoice:
          format: '*bool'
          type: boolean
        tryAutomaticPaymentBeforePeriodEnd:
          format: '*int64'
          type: integer
        upgradeProration:
          format: '*bool'
          type: boolean
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.CreatePreviewReq:
      properties:
        addonParams:
          format: '[]*bean.PlanAddonParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
          type: array
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        currency:
          format: '*string'
          type: string
        discountCode:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        freeInInitialPeriod:
          format: '*bool'
          type: boolean
        freeTimeEnd:
          format: '*int64'
          type: integer
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        quantity:
          format: int64
          type: integer
        taxPercentage:
          format: '*int64'
          type: integer
        trialEnd:
          format: int64
          type: integer
        user:
          $ref: '#/components/schemas/unibee.api.bean.NewUser'
        userId:
          format: int64
          type: integer
        vatCountryCode:
          format: string
          type: string
        vatNumber:
          format: string
          type: string
      required:
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.CreateReq:
      properties:
        addonParams:
          format: '[]*bean.PlanAddonParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
          type: array
        applyPromoCredit:
          format: bool
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        cancelUrl:
          format: string
          type: string
        confirmCurrency:
          format: string
          type: string
        confirmTotalAmount:
          format: int64
          type: integer
        currency:
          format: '*string'
          type: string
        discount:
          $ref: '#/components/schemas/unibee.api.bean.ExternalDiscountParam'
        discountCode:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        freeInInitialPeriod:
          format: '*bool'
          type: boolean
        freeTimeEnd:
          format: '*int64'
          type: integer
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        paymentMethodId:
          format: string
          type: string
        paymentUIMode:
          format: '*string'
          type: string
        planId:
          format: int64
          type: integer
        productData:
          $ref: '#/components/schemas/unibee.api.bean.PlanProductParam'
        quantity:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        splitPayment:
          format: '*bool'
          type: boolean
        startIncomplete:
          format: bool
          type: boolean
        taxPercentage:
          format: '*int64'
          type: integer
        trialEnd:
          format: int64
          type: integer
        user:
          $ref: '#/components/schemas/unibee.api.bean.NewUser'
        userId:
          format: int64
          type: integer
        vatCountryCode:
          format: string
          type: string
        vatNumber:
          format: string
          type: string
      required:
        - planId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.DetailReq:
      properties:
        subscriptionId:
          format: string
          type: string
      required:
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.HistorySubscriptionImportReq:
      properties:
        countryCode:
          format: '*string'
          type: string
        currentPeriodEnd:
          format: '*string'
          type: string
        currentPeriodStart:
          format: '*string'
          type: string
        email:
          format: '*string'
          type: string
        externalPlanId:
          format: '*string'
          type: string
        externalSubscriptionId:
          format: '*string'
          type: string
        externalUserId:
          format: '*string'
          type: string
        gateway:
          format: '*string'
          type: string
        gatewayPaymentType:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        planId:
          format: '*int64'
          type: integer
        quantity:
          format: '*int64'
          type: integer
        taxPercentage:
          format: '*int64'
          type: integer
        totalAmount:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.ListReq:
      properties:
        Email:
          format: '*string'
          type: string
        amountEnd:
          format: '*int64'
          type: integer
        amountStart:
          format: '*int64'
          type: integer
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        currency:
          format: string
          type: string
        externalUserId:
          format: '*string'
          type: string
        page:
          format: int
          type: integer
        planIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        productIds:
          format: '[]int64'
          items:
            format: int64
            type: integer
          type: array
        searchKey:
          format: '*string'
          type: string
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        status:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.NewAdminNoteReq:
      properties:
        note:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
      required:
        - note
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.NewPaymentReq:
      properties:
        cancelUrl:
          format: string
          type: string
        countryCode:
          format: string
          type: string
        currency:
          format: string
          type: string
        description:
          format: string
          type: string
        email:
          format: string
          type: string
        externalPaymentId:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        gasPayer:
          format: string
          type: string
        gatewayId:
          format: int64
          type: integer
        items:
          format: '[]*payment.Item'
          items:
            $ref: '#/components/schemas/unibee.api.merchant.payment.Item'
          type: array
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        name:
          format: string
          type: string
        planId:
          format: int64
          type: integer
        redirectUrl:
          format: string
          type: string
        totalAmount:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - gatewayId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.OnetimeAddonNewReq:
      properties:
        addonId:
          format: int64
          type: integer
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        cancelUrl:
          format: '*string'
          type: string
        currency:
          format: '*string'
          type: string
        discountAmount:
          format: '*int64'
          type: integer
        discountCode:
          format: string
          type: string
        discountPercentage:
          format: '*int64'
          type: integer
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        quantity:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
        taxPercentage:
          format: '*int64'
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - addonId
        - quantity
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.OnetimeAddonPreviewReq:
      properties:
        addonId:
          format: int64
          type: integer
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        currency:
          format: '*string'
          type: string
        discountAmount:
          format: '*int64'
          type: integer
        discountCode:
          format: '*string'
          type: string
        discountPercentage:
          format: '*int64'
          type: integer
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        quantity:
          format: int64
          type: integer
        subscriptionId:
          format: '*string'
          type: string
        taxPercentage:
          format: '*int64'
          type: integer
        userId:
          format: '*int64'
          type: integer
      required:
        - addonId
        - quantity
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.PendingUpdateListReq:
      properties:
        count:
          format: int
          type: integer
        page:
          format: int
          type: integer
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
      required:
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.RenewPreviewReq:
      properties:
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        discount:
          $ref: '#/components/schemas/unibee.api.bean.ExternalDiscountParam'
        discountCode:
          format: '*string'
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        productData:
          $ref: '#/components/schemas/unibee.api.bean.PlanProductParam'
        productId:
          format: '*int64'
          type: integer
        subscriptionId:
          format: '*string'
          type: string
        taxPercentage:
          format: '*int64'
          type: integer
        userId:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.RenewReq:
      properties:
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        cancelUrl:
          format: string
          type: string
        discount:
          $ref: '#/components/schemas/unibee.api.bean.ExternalDiscountParam'
        discountCode:
          format: string
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        manualPayment:
          format: bool
          type: boolean
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        paymentUIMode:
          format: '*string'
          type: string
        productData:
          $ref: '#/components/schemas/unibee.api.bean.PlanProductParam'
        productId:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
        taxPercentage:
          format: '*int64'
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.TimeLineListReq:
      properties:
        count:
          format: int
          type: integer
        page:
          format: int
          type: integer
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.UpdateMetadataReq:
      properties:
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          type: object
        subscriptionId:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.UpdatePreviewReq:
      properties:
        addonParams:
          format: '[]*bean.PlanAddonParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
          type: array
        applyPromoCredit:
          format: '*bool'
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        currency:
          format: '*string'
          type: string
        discountCode:
          format: string
          type: string
        effectImmediate:
          format: int
          type: integer
        gatewayId:
          format: int64
          type: integer
        newPlanId:
          format: int64
          type: integer
        prorationDate:
          format: '*int64'
          type: integer
        quantity:
          format: int64
          type: integer
        subscriptionId:
          format: string
          type: string
      required:
        - newPlanId
        - subscriptionId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.UpdateReq:
      properties:
        addonParams:
          format: '[]*bean.PlanAddonParam'
          items:
            $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
          type: array
        applyPromoCredit:
          format: bool
          type: boolean
        applyPromoCreditAmount:
          format: '*int64'
          type: integer
        cancelUrl:
          format: string
          type: string
        confirmCurrency:
          format: string
          type: string
        confirmTotalAmount:
          format: int64
          type: integer
        currency:
          format: '*string'
          type: string
        discount:
          $ref: '#/components/schemas/unibee.api.bean.ExternalDiscountParam'
        discountCode:
          format: string
          type: string
        effectImmediate:
          format: int
          type: integer
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        manualPayment:
          format: bool
          type: boolean
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: map[string]interface {}
          type: object
        newPlanId:
          format: int64
          type: integer
        paymentUIMode:
          format: '*string'
          type: string
        productData:
          $ref: '#/components/schemas/unibee.api.bean.PlanProductParam'
        prorationDate:
          format: '*int64'
          type: integer
        quantity:
          format: int64
          type: integer
        returnUrl:
          format: string
          type: string
        subscriptionId:
          format: string
          type: string
        taxPercentage:
          format: '*int64'
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - newPlanId
        - quantity
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.UserPendingCryptoSubscriptionDetailReq:
      properties:
        externalUserId:
          format: string
          type: string
        productId:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.subscription.UserSubscriptionDetailReq:
      properties:
        externalUserId:
          format: string
          type: string
        productId:
          format: int64
          type: integer
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.track.SetupSegmentReq:
      properties:
        serverSideSecret:
          format: string
          type: string
        userPortalSecret:
          format: string
          type: string
      required:
        - serverSideSecret
        - userPortalSecret
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.AdminNoteListReq:
      properties:
        count:
          format: int
          type: integer
        page:
          format: int
          type: integer
        userId:
          format: int64
          type: integer
      required:
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.ChangeEmailReq:
      properties:
        externalUserId:
          format: string
          type: string
        newEmail:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - newEmail
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.ChangeGatewayReq:
      properties:
        gatewayId:
          format: int64
          type: integer
        gatewayPaymentType:
          format: string
          type: string
        gatewayUserId:
          format: string
          type: string
        paymentMethodId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - gatewayId
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.ClearAutoChargeMethodReq:
      properties:
        userId:
          format: int64
          type: integer
      required:
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.DeleteReq:
      properties:
        forceDelete:
          format: '*bool'
          type: boolean
        userId:
          format: int64
          type: integer
      required:
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.FrozenReq:
      properties:
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.ListReq:
      properties:
        count:
          format: int
          type: integer
        createTimeEnd:
          format: int64
          type: integer
        createTimeStart:
          format: int64
          type: integer
        deleteInclude:
          format: bool
          type: boolean
        email:
          format: string
          type: string
        externalUserId:
          format: '*string'
          type: string
        firstName:
          format: string
          type: string
        gatewayIds:
          items:
            format: int64
            type: integer
          type: array
        lastName:
          format: string
          type: string
        page:
          format: int
          type: integer
        planIds:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        searchKey:
          format: '*string'
          type: string
        sortField:
          format: string
          type: string
        sortType:
          format: string
          type: string
        status:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        subStatus:
          format: '[]int'
          items:
            format: int
            type: integer
          type: array
        subscriptionId:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.NewAdminNoteReq:
      properties:
        note:
          format: string
          type: string
        userId:
          format: int64
          type: integer
      required:
        - note
        - userId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.NewReq:
      properties:
        address:
          format: string
          type: string
        email:
          format: string
          type: string
        externalUserId:
          format: string
          type: string
        firstName:
          format: string
          type: string
        language:
          format: string
          type: string
        lastName:
          format: string
          type: string
        password:
          format: string
          type: string
        phone:
          format: string
          type: string
      required:
        - email
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.ReleaseReq:
      properties:
        userId:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.SearchReq:
      properties:
        searchKey:
          format: string
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.UpdateExternalUserIdReq:
      properties:
        email:
          format: '*string'
          type: string
        externalUserId:
          format: string
          type: string
        userId:
          format: '*int64'
          type: integer
      required:
        - externalUserId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.user.UpdateReq:
      properties:
        LinkedIn:
          format: '*string'
          type: string
        address:
          format: '*string'
          type: string
        city:
          format: '*string'
          type: string
        companyName:
          format: '*string'
          type: string
        countryCode:
          format: '*string'
          type: string
        countryName:
          format: '*string'
          type: string
        email:
          format: '*string'
          type: string
        externalUserId:
          format: '*string'
          type: string
        facebook:
          format: '*string'
          type: string
        firstName:
          format: '*string'
          type: string
        gatewayId:
          format: '*int64'
          type: integer
        gatewayPaymentType:
          format: '*string'
          type: string
        language:
          format: '*string'
          type: string
        lastName:
          format: '*string'
          type: string
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        otherSocialInfo:
          format: '*string'
          type: string
        paymentMethodId:
          format: '*string'
          type: string
        phone:
          format: '*string'
          type: string
        registrationNumber:
          format: '*string'
          type: string
        state:
          format: '*string'
          type: string
        telegram:
          format: '*string'
          type: string
        tiktok:
          format: '*string'
          type: string
        type:
          format: '*int64'
          type: integer
        userId:
          format: '*int64'
          type: integer
        vATNumber:
          format: '*string'
          type: string
        weChat:
          format: '*string'
          type: string
        whatsApp:
          format: '*string'
          type: string
        zipCode:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.CountryListReq:
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.InitDefaultGatewayReq:
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.NumberValidateHistoryActivateReq:
      properties:
        companyAddress:
          format: '*string'
          type: string
        companyName:
          format: '*string'
          type: string
        countryCode:
          format: '*string'
          type: string
        historyId:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.NumberValidateHistoryDeactivateReq:
      properties:
        historyId:
          format: '*int64'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.NumberValidateHistoryReq:
      properties:
        count:
          format: '*int64'
          type: integer
        countryCode:
          format: '*string'
          type: string
        createTimeEnd:
          format: '*int64'
          type: integer
        createTimeStart:
          format: '*int64'
          type: integer
        page:
          format: '*int64'
          type: integer
        searchKey:
          format: '*string'
          type: string
        sortField:
          format: '*string'
          type: string
        sortType:
          format: '*string'
          type: string
        status:
          items:
            format: int64
            type: integer
          type: array
        validateGateway:
          format: '*string'
          type: string
        vatNumber:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.NumberValidateReq:
      properties:
        vatNumber:
          format: string
          type: string
      required:
        - vatNumber
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.SetupGatewayReq:
      properties:
        IsDefault:
          default: true
          format: bool
          type: boolean
        data:
          format: string
          type: string
        gatewayName:
          format: string
          type: string
      required:
        - data
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.SetupGlobalUSVATConfigReq:
      properties:
        global_us_vat_config:
          $ref: '#/components/schemas/unibee.api.bean.USVATGlobalConfig'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.SetupUSVATGatewayReq:
      properties:
        apiKeys:
          $ref: '#/components/schemas/unibee.api.bean.USVATGatewayConnectionAPIKeys'
        gatewayName:
          format: string
          type: string
        isDefault:
          format: '*bool'
          type: boolean
      required:
        - gatewayName
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.vat.USVATValidateAddressReq:
      properties:
        address:
          $ref: '#/components/schemas/unibee.api.bean.USAddress'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.webhook.DeleteEndpointReq:
      properties:
        endpointId:
          format: int64
          type: integer
      required:
        - endpointId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.webhook.GetWebhookZapierConnectURLReq:
      properties:
        returnUrl:
          format: '*string'
          type: string
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.webhook.NewEndpointReq:
      properties:
        events:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
        url:
          format: string
          type: string
      required:
        - url
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.webhook.ResendWebhookReq:
      properties:
        logId:
          format: int64
          type: integer
      required:
        - logId
      type: object
      x-build: daily,buildtime:202605281250
    unibee.api.merchant.webhook.UpdateEndpointReq:
      properties:
        endpointId:
          format: int64
          type: integer
        events:
          format: '[]string'
          items:
            format: string
            type: string
          type: array
        url:
          format: string
          type: string
      required:
        - endpointId
        - url
      type: object
      x-build: daily,buildtime:202605281250
    unibee.internal.interface.GatewayPaymentType:
      properties:
        autoCharge:
          format: bool
          type: boolean
        category:
          format: string
          type: string
        countryName:
          format: string
          type: string
        name:
          format: string
          type: string
        paymentType:
          format: string
          type: string
        supportCurrencies:
          items:
            format: string
            type: string
          type: array
      type: object
      x-build: daily,buildtime:202605281250
    unibee.internal.logic.middleware.license.License:
      properties:
        isPaid:
          format: bool
          type: boolean
        license:
          format: string
          type: string
        ownerEmail:
          format: string
          type: string
        plan:
          $ref: '#/components/schemas/unibee.api.bean.Plan'
        subscription:
          $ref: '#/components/schemas/unibee.api.bean.Subscription'
        version:
          $ref: '#/components/schemas/unibee.internal.logic.middleware.license.MerchantVersion'
      type: object
      x-build: daily,buildtime:202605281250
    unibee.internal.logic.middleware.license.MerchantVersion:
      properties:
        endTime:
          format: int64
          type: integer
        expired:
          format: bool
          type: boolean
        isPaid:
          format: bool
          type: boolean
        name:
          format: string
          type: string
        plan:
          $ref: '#/components/schemas/unibee.internal.logic.middleware.license.Plan'
        startTime:
          format: int64
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
    unibee.internal.logic.middleware.license.Plan:
      properties:
        amount:
          format: '*int64'
          type: integer
        bindingAddonIds:
          format: '*string'
          type: string
        bindingOnetimeAddonIds:
          format: '*string'
          type: string
        cancelAtTrialEnd:
          format: '*int32'
          type: integer
        createTime:
          format: '*int64'
          type: integer
        currency:
          format: '*string'
          type: string
        description:
          format: '*string'
          type: string
        externalPlanId:
          format: '*string'
          type: string
        extraMetricData:
          format: '*string'
          type: string
        gasPayer:
          format: '*string'
          type: string
        homeUrl:
          format: '*string'
          type: string
        id:
          format: '*int64'
          type: integer
        imageUrl:
          format: '*string'
          type: string
        intervalCount:
          format: '*int32'
          type: integer
        intervalUnit:
          format: '*string'
          type: string
        merchantId:
          format: '*int64'
          type: integer
        metadata:
          additionalProperties:
            $ref: '#/components/schemas/interface'
          format: '*map[string]interface {}'
          type: object
        planName:
          format: '*string'
          type: string
        productId:
          format: '*int64'
          type: integer
        publishStatus:
          format: '*int32'
          type: integer
        status:
          format: '*int32'
          type: integer
        taxPercentage:
          format: '*int32'
          type: integer
        trialAmount:
          format: '*int64'
          type: integer
        trialDemand:
          format: '*string'
          type: string
        trialDurationTime:
          format: '*int64'
          type: integer
        type:
          format: '*int32'
          type: integer
      type: object
      x-build: daily,buildtime:202605281250
  securitySchemes:
    Authorization:
      bearerFormat: JWT
      scheme: bearer
      type: http
info:
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0.html
  title: UniBee Merchant API
  version: daily,buildtime:202605281250
openapi: 3.0.0
paths:
  /merchant/amount_multi_currencies_exchange:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.AmountMultiCurrenciesExchangeReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      multiCurrencyConfigs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanMultiCurrency'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/session_login:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.SessionReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      return_url:
                        format: string
                        type: string
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/clear_totp:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.ClearTotpReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/login:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.LoginReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/loginOTP:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.LoginOtpReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/loginOTPVerify:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.LoginOtpVerifyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/oauth/github:
    get:
      parameters:
        - in: query
          name: githubCode
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      sign:
                        format: string
                        type: string
                      userInfo:
                        $ref: '#/components/schemas/unibee.api.merchant.auth.GitHubUserInfo'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/oauth/google:
    get:
      parameters:
        - in: query
          name: googleCode
          schema:
            format: '*string'
            type: string
        - in: query
          name: redirectUri
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      sign:
                        format: string
                        type: string
                      userInfo:
                        $ref: '#/components/schemas/unibee.api.merchant.auth.GoogleUserInfo'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/oauth/login:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.LoginOAuthReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/oauth/members:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMembers:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/oauth/register:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.RegisterOAuthReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/oauth/setup:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.SetupOAuthReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/passwordForgetOTP:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.PasswordForgetOtpReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/passwordForgetOTPVerify:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.PasswordForgetOtpVerifyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/passwordForgetTotpVerify:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.PasswordForgetTotpVerifyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/passwordSetup:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.PasswordSetupOtpReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/register:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.RegisterReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/register_email_check:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.RegisterEmailCheckReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      valid:
                        format: bool
                        type: boolean
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/register_without_verification:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.RegisterWithoutVerificationReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/auth/sso/registerVerify:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.auth.RegisterVerifyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      token:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/checkout/archive:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.checkout.ArchiveReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/checkout/detail:
    get:
      parameters:
        - in: query
          name: checkoutId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantCheckout:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantCheckout'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.checkout.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantCheckout:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantCheckout'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/checkout/edit_checkout:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.checkout.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantCheckout:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantCheckout'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/checkout/get_link:
    get:
      parameters:
        - in: query
          name: checkoutId
          required: true
          schema:
            format: int64
            type: integer
        - in: query
          name: planId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      link:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.checkout.GetLinkReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      link:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/checkout/list:
    get:
      parameters:
        - in: query
          name: SearchKey
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantCheckouts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantCheckout'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.checkout.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantCheckouts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantCheckout'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/checkout/new_checkout:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.checkout.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantCheckout:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantCheckout'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/country_config_list:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.CountryConfigListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      configs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantCountryConfig'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/config_list:
    get:
      parameters:
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: types
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfigs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.ConfigListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfigs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/credit_account_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.CreditAccountDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/credit_transaction_list:
    get:
      parameters:
        - in: query
          name: accountType
          required: true
          schema:
            format: int
            type: integer
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: transactionTypes
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditTransactions:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.CreditTransactionDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.CreditTransactionListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditTransactions:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.CreditTransactionDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/detail:
    get:
      parameters:
        - in: query
          name: id
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditAccount:
                        $ref: '#/components/schemas/unibee.api.bean.detail.CreditAccountDetail'
                      creditTransactions:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditAccount:
                        $ref: '#/components/schemas/unibee.api.bean.detail.CreditAccountDetail'
                      creditTransactions:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/edit_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.EditConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfig:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/edit_credit_account:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.EditCreditAccountReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      UserCreditAccount:
                        $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/edit_promo_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.EditPromoConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfig:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/get_promo_config:
    get:
      parameters:
        - in: query
          name: currency
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfig:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.PromoConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfig:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/get_promo_config_statistics:
    get:
      parameters:
        - in: query
          name: currency
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfigStatistics:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfigStatistics'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.PromoConfigStatisticsReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfigStatistics:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfigStatistics'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/new_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.NewConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditConfig:
                        $ref: '#/components/schemas/unibee.api.bean.CreditConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/new_credit_recharge:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.NewCreditRechargeReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditAccount:
                        $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
                      creditRecharge:
                        $ref: '#/components/schemas/unibee.api.bean.CreditRecharge'
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      link:
                        format: string
                        type: string
                      merchant:
                        $ref: '#/components/schemas/unibee.api.bean.Merchant'
                      paid:
                        format: bool
                        type: boolean
                      payment:
                        $ref: '#/components/schemas/unibee.api.bean.Payment'
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/promo_credit_decrement:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.PromoCreditDecrementReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      UserPromoCreditAccount:
                        $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
                      creditTransaction:
                        $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/promo_credit_increment:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.PromoCreditIncrementReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      UserPromoCreditAccount:
                        $ref: '#/components/schemas/unibee.api.bean.CreditAccount'
                      creditTransaction:
                        $ref: '#/components/schemas/unibee.api.bean.CreditTransaction'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/credit/promo_credit_refund_from_invoice:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.credit.PromoCreditRefundFromInvoiceReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/activate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.ActivateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/children/detail:
    get:
      parameters:
        - in: query
          name: id
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      child:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCode'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.BatchChildrenDetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      child:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCode'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/children/generate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.BatchChildrenGenerateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      existingCount:
                        format: int64
                        type: integer
                      failedCount:
                        format: int64
                        type: integer
                      generatedCount:
                        format: int64
                        type: integer
                      isAsync:
                        format: bool
                        type: boolean
                      successCount:
                        format: int64
                        type: integer
                      templateCode:
                        format: string
                        type: string
                      templateId:
                        format: int64
                        type: integer
                      totalTarget:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/children/list:
    get:
      parameters:
        - in: query
          name: code
          schema:
            format: '*string'
            type: string
        - in: query
          name: count
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: page
          schema:
            format: int64
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: templateId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      children:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCode'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/template/detail:
    get:
      parameters:
        - in: query
          name: id
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      template:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.BatchTemplateDetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      template:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/template/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.BatchTemplateEditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      template:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/template/list:
    get:
      parameters:
        - in: query
          name: billingType
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: codePrefix
          schema:
            format: '*string'
            type: string
        - in: query
          name: count
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: currency
          schema:
            format: '*string'
            type: string
        - in: query
          name: discountType
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: page
          schema:
            format: int64
            type: integer
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            items:
              format: int64
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      activeTemplateCount:
                        format: int64
                        type: integer
                      templates:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate'
                        type: array
                      total:
                        format: int64
                        type: integer
                      totalChildCodeCount:
                        format: int64
                        type: integer
                      usageRate:
                        format: float64
                        type: number
                      usedChildCodeCount:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/template/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.BatchTemplateNewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      template:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/batch/template/quantity_increment:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.BatchTemplateQuantityIncrementReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      template:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/deactivate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.DeactivateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/decrease_quantity:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.QuantityDecrementReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discountCode:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/detail:
    get:
      parameters:
        - in: query
          name: id
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantDiscountCodeDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantDiscountCodeDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/list:
    get:
      parameters:
        - in: query
          name: billingType
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: code
          schema:
            format: string
            type: string
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: discountType
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: searchKey
          schema:
            format: string
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantDiscountCodeDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/plan_apply_preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.PlanApplyPreviewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      allPlansAllowed:
                        format: bool
                        type: boolean
                      allowedPlanIds:
                        items:
                          format: int64
                          type: integer
                        type: array
                      discountAmount:
                        format: int64
                        type: integer
                      discountCode:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                      failureReason:
                        format: string
                        type: string
                      valid:
                        format: bool
                        type: boolean
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/quantity_increment:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.discount.QuantityIncrementReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      discountCode:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/discount/user_discount_list:
    get:
      parameters:
        - in: query
          name: childCode
          schema:
            format: '*string'
            type: string
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: id
          required: true
          schema:
            format: int64
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: planIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: subscriptionIds
          schema:
            items:
              format: string
              type: string
            type: array
        - in: query
          name: userIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      total:
                        format: int64
                        type: integer
                      userDiscounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantUserDiscountCodeDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/edit_country_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.EditCountryConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/edit_totp_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.EditTotpConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/custom_localization_template_sync:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.CustomizeLocalizationTemplateSyncReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/email_sender_setup:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.SenderSetupReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/gateway_set_default:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.GatewaySetDefaultReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/gateway_setup:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.GatewaySetupReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      data:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/gateway_setup_v2:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.GatewaySetupV2Req'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/history_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: email
          schema:
            format: '*string'
            type: string
        - in: query
          name: page
          schema:
            format: int64
            type: integer
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            items:
              format: int64
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      emailHistories:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantEmailHistoryDetail'
                        type: array
                      emailHistoryStatistics:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantEmailHistoryStatistics'
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/send_email_to_user:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.SendEmailToUserReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/send_email_via_api_credential:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.SendEmailViaAPICredentialReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/send_template_email_to_user:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.SendTemplateEmailToUserReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/template_activate_localization_version:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.ActivateLocalizationVersionReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/template_add_localization_version:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.AddLocalizationVersionReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      localizationVersion:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantLocalizationVersion'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/template_delete_localization_version:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.DeleteLocalizationVersionReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/template_edit_localization_version:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.EditLocalizationVersionReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      localizationVersion:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantLocalizationVersion'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/template_list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      emailTemplateList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantEmailTemplate'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/email/template_test_localization_version:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.email.TestLocalizationVersionReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/archive:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.ArchiveReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/detail:
    get:
      parameters:
        - in: query
          name: gatewayId
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: gatewayName
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/edit_country_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.EditCountryConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/edit_sort:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.EditSortReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateways:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/list:
    get:
      parameters:
        - in: query
          name: archive
          schema:
            format: '*bool'
            type: boolean
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateways:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/restore:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.RestoreReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/set_default:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.SetDefaultReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/setup:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.SetupReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/setup_exchange_rate_api:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.SetupExchangeApiReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      data:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/setup_list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateways:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/setup_webhook:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.SetupWebhookReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gatewayWebhookUrl:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/wire_transfer_edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.WireTransferEditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/gateway/wire_transfer_setup:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.gateway.WireTransferSetupReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/get:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      Currency:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.Currency'
                        type: array
                      MemberRoles:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantRole'
                        type: array
                      TimeZone:
                        items:
                          format: string
                          type: string
                        type: array
                      analyticsHost:
                        format: string
                        type: string
                      cloudFeatureAnalyticsEnabled:
                        format: bool
                        type: boolean
                      cname:
                        format: string
                        type: string
                      cnameDomain:
                        format: string
                        type: string
                      defaultCurrency:
                        format: string
                        type: string
                      defaultEmailGateway:
                        format: string
                        type: string
                      emailGateways:
                        additionalProperties:
                          $ref: '#/components/schemas/unibee.api.bean.EmailGatewayConnectionAPIKeys'
                        type: object
                      emailSender:
                        $ref: '#/components/schemas/unibee.api.bean.Sender'
                      env:
                        format: string
                        type: string
                      exchangeRateApiKey:
                        format: string
                        type: string
                      gateways:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                        type: array
                      globalTOPTEnabled:
                        format: bool
                        type: boolean
                      globalUSVATConfig:
                        $ref: '#/components/schemas/unibee.api.bean.USVATGlobalConfig'
                      isOwner:
                        format: bool
                        type: boolean
                      isProd:
                        format: bool
                        type: boolean
                      merchant:
                        $ref: '#/components/schemas/unibee.api.bean.Merchant'
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                      multiCurrencyConfigs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantMultiCurrencyConfig'
                        type: array
                      openApiHost:
                        format: string
                        type: string
                      openApiKey:
                        format: string
                        type: string
                      quickBooksCompanyName:
                        format: string
                        type: string
                      quickBooksLastSyncError:
                        format: string
                        type: string
                      quickBooksLastSynchronized:
                        format: string
                        type: string
                      segmentServerSideKey:
                        format: string
                        type: string
                      segmentUserPortalKey:
                        format: string
                        type: string
                      sendGridKey:
                        format: string
                        type: string
                      taxJarApiKeys:
                        $ref: '#/components/schemas/unibee.api.bean.USVATGatewayConnectionAPIKeys'
                      vatSenseKey:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/get_exchange_rate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.GetExchangeRateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      exchangeRate:
                        format: float64
                        type: number
                      fromCurrency:
                        format: string
                        type: string
                      toCurrency:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/get_license:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      APIRateLimit:
                        format: int64
                        type: integer
                      currentMemberCount:
                        format: int64
                        type: integer
                      license:
                        $ref: '#/components/schemas/unibee.internal.logic.middleware.license.License'
                      memberLimit:
                        format: int64
                        type: integer
                      merchant:
                        $ref: '#/components/schemas/unibee.api.bean.Merchant'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/get_license_update_url:
    get:
      parameters:
        - in: query
          name: cancelUrl
          schema:
            format: string
            type: string
        - in: query
          name: planId
          schema:
            format: int64
            type: integer
        - in: query
          name: returnUrl
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.GetLicenseUpdateUrlReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/integration/quickbooks/disconnection:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/integration/quickbooks/get_authorization_url:
    get:
      parameters:
        - in: query
          name: returnUrl
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      authorizationUrl:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/cancel:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.CancelReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/clearPayment:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.ClearPaymentReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/create_mark_refund:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.CreateMarkRefundReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      refund:
                        $ref: '#/components/schemas/unibee.api.bean.Refund'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/credit_note/list:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.CreditNoteListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditNotes:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.CreditNoteDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/detail:
    get:
      parameters:
        - in: query
          name: invoiceId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditNotes:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                        type: array
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      creditNotes:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                        type: array
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/edit_paid_invoice_billing_details:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.EditPaidInvoiceBillingDetailsReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/external_gateway_invoice/mark_paid:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.MarkExternalGatewayInvoiceAsPaidReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoiceId:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                      subscriptionId:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/external_gateway_invoice/mark_refunded:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.MarkExternalGatewayInvoiceAsRefundedReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoiceId:
                        format: string
                        type: string
                      refundId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/external_gateway_invoice/update_payment_link:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.UpdateExternalGatewayInvoicePaymentLinkReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoiceId:
                        format: string
                        type: string
                      paymentLink:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/finish:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.FinishReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/history_invoice_import:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.HistoryInvoiceImportReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/history_invoice_import/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.HistoryInvoiceImportDeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/list:
    get:
      parameters:
        - in: query
          name: amountEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: amountStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: deleteInclude
          schema:
            format: bool
            type: boolean
        - in: query
          name: firstName
          schema:
            format: string
            type: string
        - in: query
          name: gatewayIds
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: lastName
          schema:
            format: string
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: reportTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: reportTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sendEmail
          schema:
            format: string
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: type
          schema:
            format: '*int'
            type: integer
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoices:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoices:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/mark_refund:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.MarkRefundReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int
                    type: integer
                  data:
                    properties:
                      refund:
                        $ref: '#/components/schemas/unibee.api.bean.Refund'
                    type: object
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: 1.2.0
  /merchant/invoice/mark_refund_success:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.MarkRefundInvoiceSuccessReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/mark_wire_transfer_success:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.MarkWireTransferSuccessReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/pdf_generate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.PdfGenerateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/pdf_update:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.PdfUpdateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/reconvert_crypto_and_send_email:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.ReconvertCryptoAndSendReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/refund:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.RefundReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      refund:
                        $ref: '#/components/schemas/unibee.api.bean.Refund'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/send_email:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.SendEmailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/split_payments:
    get:
      parameters:
        - in: query
          name: invoiceId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paidAmount:
                        format: int64
                        type: integer
                      payments:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.SplitPaymentInfo'
                        type: array
                      remainingAmount:
                        format: int64
                        type: integer
                      totalAmount:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.GetSplitPaymentsReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paidAmount:
                        format: int64
                        type: integer
                      payments:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.SplitPaymentInfo'
                        type: array
                      remainingAmount:
                        format: int64
                        type: integer
                      totalAmount:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/sync_paid_invoice_billing_details:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.SyncPaidInvoiceBillingDetailsReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/invoice/sync_user_snapshot:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.invoice.SyncUserSnapshotReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/clear_member_totp:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.ClearTotpReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/clear_oauth:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.ClearOAuthReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/confirm_totp_key:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.ConfirmTotpKeyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/delete_totp_device:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.DeleteDeviceReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      deviceList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantMemberDevice'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/get_totp_key:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.GetTotpKeyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      totpKey:
                        format: string
                        type: string
                      totpResumeCode:
                        format: string
                        type: string
                      totpType:
                        format: int64
                        type: integer
                      totpUrl:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: email
          schema:
            format: '*string'
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: roleIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMembers:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMembers:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/logout:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.LogoutReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/new_member:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.NewMemberReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/operation_log_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: discountCode
          schema:
            format: string
            type: string
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: firstName
          schema:
            format: string
            type: string
        - in: query
          name: invoiceId
          schema:
            format: string
            type: string
        - in: query
          name: lastName
          schema:
            format: string
            type: string
        - in: query
          name: memberEmail
          schema:
            format: string
            type: string
        - in: query
          name: memberFirstName
          schema:
            format: string
            type: string
        - in: query
          name: memberLastName
          schema:
            format: string
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: planId
          schema:
            format: int64
            type: integer
        - in: query
          name: subscriptionId
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantOperationLogs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantOperationLogDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/passwordReset:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.PasswordResetReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/profile:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/reset_totp:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.ResetTotpReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/resume_member:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.ReleaseReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/suspend_member:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.FrozenReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/update:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.UpdateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMember:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/update_member_role:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.member.UpdateMemberRoleReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/member/update_oauth:
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/carryover/reprocess:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.MetricCarryoverReprocessReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      message:
                        format: string
                        type: string
                      success:
                        format: bool
                        type: boolean
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetric:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/detail:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetric:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetric:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/event/current_value:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.EventCurrentValueReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      currentValue:
                        format: int64
                        type: integer
                      metricLimit:
                        $ref: '#/components/schemas/unibee.api.bean.detail.PlanMetricLimitDetail'
                      totalLimit:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/event/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.DeleteEventReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/event/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.NewEventReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetricEvent:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantMetricEvent'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/event_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: invoiceId
          schema:
            format: '*string'
            type: string
        - in: query
          name: metricIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: subscriptionIds
          schema:
            items:
              format: string
              type: string
            type: array
        - in: query
          name: userIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      events:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricEventDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.EventListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      events:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricEventDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/limit_adjust:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.MetricLimitAdjustReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      success:
                        format: bool
                        type: boolean
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetrics:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetrics:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetric:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/plan/limit/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.DeletePlanLimitReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetricPlanLimit:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/plan/limit/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.EditPlanLimitReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetricPlanLimit:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/plan/limit/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.metric.NewPlanLimitReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantMetricPlanLimit:
                        $ref: '#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/user/history/invoices_metric_queryable:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int64
            type: integer
        - in: query
          name: page
          schema:
            format: int64
            type: integer
        - in: query
          name: subscriptionId
          schema:
            format: '*string'
            type: string
        - in: query
          name: userId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoices:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.InvoiceDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/user/history/metric_by_invoice:
    get:
      parameters:
        - in: query
          name: invoiceId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      isLatestPaidInvoice:
                        format: bool
                        type: boolean
                      userHistoryMetric:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserHistoryMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/user/history/metric_by_subscription:
    get:
      parameters:
        - in: query
          name: subscriptionId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      userHistoryMetric:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserHistoryMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/user/metric:
    get:
      parameters:
        - in: query
          name: email
          schema:
            format: '*string'
            type: string
        - in: query
          name: externalUserId
          schema:
            format: string
            type: string
        - in: query
          name: productId
          schema:
            format: int64
            type: integer
        - in: query
          name: reloadCache
          schema:
            format: '*bool'
            type: boolean
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      userMetric:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/metric/user/sub/metric:
    get:
      parameters:
        - in: query
          name: reloadCache
          schema:
            format: '*bool'
            type: boolean
        - in: query
          name: subscriptionId
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      userMetric:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserMetric'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/new_apikey:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.NewApiKeyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      apiKey:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/overview_statistics:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      activePlansCount:
                        format: int64
                        type: integer
                      paymentSuccessRate:
                        format: float64
                        type: number
                      successfulPaymentsCount:
                        format: int64
                        type: integer
                      totalCustomersCount:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/cancel:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.CancelReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/capture:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.CaptureReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/detail:
    get:
      parameters:
        - in: query
          name: paymentId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentDetail:
                        $ref: '#/components/schemas/unibee.api.bean.detail.PaymentDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/external_gateway_payment/mark_failed:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.ExternalGatewayPaymentMarkFailedReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoiceId:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/external_gateway_payment/mark_paid:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.ExternalGatewayPaymentMarkPaidReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoiceId:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                      subscriptionId:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/external_gateway_payment/update_link:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.ExternalGatewayPaymentUpdateLinkReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoiceId:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/external_gateway_refund/mark_failed:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.ExternalGatewayRefundMarkFailedReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentId:
                        format: string
                        type: string
                      refundId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/external_gateway_refund/mark_success:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.ExternalGatewayRefundMarkSuccessReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentId:
                        format: string
                        type: string
                      refundId:
                        format: string
                        type: string
                      status:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/item/list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentItems:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PaymentItem'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: countryCode
          schema:
            format: string
            type: string
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: gatewayId
          schema:
            format: int64
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: int
            type: integer
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentDetails:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.PaymentDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/method_delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.MethodDeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/method_get:
    get:
      parameters:
        - in: query
          name: gatewayId
          required: true
          schema:
            format: int64
            type: integer
        - in: query
          name: paymentMethodId
          required: true
          schema:
            format: string
            type: string
        - in: query
          name: userId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      method:
                        $ref: '#/components/schemas/unibee.api.bean.PaymentMethod'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/method_list:
    get:
      parameters:
        - in: query
          name: gatewayId
          required: true
          schema:
            format: int64
            type: integer
        - in: query
          name: paymentId
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      methodList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PaymentMethod'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/method_new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.MethodNewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      method:
                        $ref: '#/components/schemas/unibee.api.bean.PaymentMethod'
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      action:
                        additionalProperties:
                          $ref: '#/components/schemas/interface'
                        type: object
                      externalPaymentId:
                        format: string
                        type: string
                      invoiceId:
                        format: string
                        type: string
                      link:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      status:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/refund/cancel:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.RefundCancelReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/refund/detail:
    get:
      parameters:
        - in: query
          name: refundId
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      refundDetail:
                        $ref: '#/components/schemas/unibee.api.bean.detail.RefundDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/refund/list:
    get:
      parameters:
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: gatewayId
          schema:
            format: int64
            type: integer
        - in: query
          name: paymentId
          required: true
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: int
            type: integer
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      refundDetails:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.RefundDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/refund/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.NewPaymentRefundReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      externalRefundId:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      refundId:
                        format: string
                        type: string
                      status:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/payment/timeline/list:
    get:
      parameters:
        - in: query
          name: amountEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: amountStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: gatewayIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: timelineTypes
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentTimeLines:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.PaymentTimelineDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.payment.TimeLineListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      paymentTimeLines:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.PaymentTimelineDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/activate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.ActivateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/active_price_change/confirm:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.ActivePriceChangeConfirmReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      activeAffectedSubscriptions:
                        format: int64
                        type: integer
                      newAmount:
                        format: int64
                        type: integer
                      oldAmount:
                        format: int64
                        type: integer
                      planId:
                        format: int64
                        type: integer
                      totalAffectedSubscriptions:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/active_price_change/preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.ActivePriceChangePreviewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      activeAffectedSubscriptions:
                        format: int64
                        type: integer
                      newAmount:
                        format: int64
                        type: integer
                      oldAmount:
                        format: int64
                        type: integer
                      planId:
                        format: int64
                        type: integer
                      totalAffectedSubscriptions:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/addons_binding:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.AddonsBindingReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/archive:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.ArchiveReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/copy:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.CopyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/detail:
    get:
      parameters:
        - in: query
          name: externalPlanId
          schema:
            format: string
            type: string
        - in: query
          name: planId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.detail.PlanDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.detail.PlanDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/list:
    get:
      parameters:
        - in: query
          name: billingIntervalMin
          schema:
            format: string
            type: string
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: intervalCounts
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: intervalUnits
          schema:
            format: '[]string'
            items:
              format: string
              type: string
            type: array
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: planIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: productIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: publishStatus
          schema:
            format: int
            type: integer
        - in: query
          name: searchKey
          schema:
            format: string
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: type
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plans:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.PlanDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plans:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.PlanDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/metric_limit_override:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.MetricLimitOverrideReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      metadataOverrideSuccess:
                        format: bool
                        type: boolean
                      metricLimitOverrideSuccess:
                        format: bool
                        type: boolean
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/publish:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.PublishReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/plan/unpublished:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.plan.UnPublishReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/activate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.ActivateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/copy:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.CopyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      product:
                        $ref: '#/components/schemas/unibee.api.bean.Product'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/detail:
    get:
      parameters:
        - in: query
          name: productId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      product:
                        $ref: '#/components/schemas/unibee.api.bean.Product'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      product:
                        $ref: '#/components/schemas/unibee.api.bean.Product'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      product:
                        $ref: '#/components/schemas/unibee.api.bean.Product'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/inactivate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.InactiveReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      products:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.Product'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      products:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.Product'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/product/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.product.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      product:
                        $ref: '#/components/schemas/unibee.api.bean.Product'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/role/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.role.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/role/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.role.EditReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/role/list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchantRoles:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantRole'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/role/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.role.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/search/key_search:
    get:
      parameters:
        - in: query
          name: searchKey
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      matchInvoice:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.Invoice'
                        type: array
                      matchUserAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                        type: array
                      precisionMatchObject:
                        $ref: '#/components/schemas/unibee.api.merchant.search.PrecisionMatchObject'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.search.SearchReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      matchInvoice:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.Invoice'
                        type: array
                      matchUserAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                        type: array
                      precisionMatchObject:
                        $ref: '#/components/schemas/unibee.api.merchant.search.PrecisionMatchObject'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/session/customer_portal_url:
    get:
      parameters:
        - in: query
          name: cancelUrl
          schema:
            format: '*string'
            type: string
        - in: query
          name: email
          schema:
            format: '*string'
            type: string
        - in: query
          name: externalUserId
          schema:
            format: '*string'
            type: string
        - in: query
          name: planId
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: productId
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: returnUrl
          schema:
            format: '*string'
            type: string
        - in: query
          name: userId
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: vatCountryCode
          schema:
            format: '*string'
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.session.CustomerPortalUrlReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/session/new_session:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.session.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      clientSession:
                        format: string
                        type: string
                      clientToken:
                        format: string
                        type: string
                      email:
                        format: string
                        type: string
                      externalUserId:
                        format: string
                        type: string
                      url:
                        format: string
                        type: string
                      userId:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/session/user_sub_update_url:
    get:
      parameters:
        - in: query
          name: cancelUrl
          schema:
            format: string
            type: string
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: externalUserId
          schema:
            format: string
            type: string
        - in: query
          name: planId
          schema:
            format: int64
            type: integer
        - in: query
          name: productId
          schema:
            format: int64
            type: integer
        - in: query
          name: returnUrl
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
        - in: query
          name: vatCountryCode
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.session.NewSubUpdatePageReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      url:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/setup_multi_currencies:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.SetupMultiCurrenciesReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      multiCurrencyConfigs:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantMultiCurrencyConfig'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/active_subscription_import:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ActiveSubscriptionImportReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/active_temporarily:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ActiveTemporarilyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/add_new_trial_start:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.AddNewTrialStartReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/admin_note_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: subscriptionId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      noteLists:
                        items:
                          $ref: '#/components/schemas/unibee.api.merchant.subscription.AdminNoteRo'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.AdminNoteListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      noteLists:
                        items:
                          $ref: '#/components/schemas/unibee.api.merchant.subscription.AdminNoteRo'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/apply_subscription_next_invoice:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ApplySubscriptionNextInvoiceReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      subscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/cancel:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.CancelReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/cancel_at_period_end:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.CancelAtPeriodEndReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/cancel_last_cancel_at_period_end:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.CancelLastCancelAtPeriodEndReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/change_currency:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ChangeCurrencyReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/change_due_day:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ChangeDueDayReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/change_gateway:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ChangeGatewayReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/config:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      config:
                        $ref: '#/components/schemas/unibee.api.bean.SubscriptionConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/config/update:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ConfigUpdateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      config:
                        $ref: '#/components/schemas/unibee.api.bean.SubscriptionConfig'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/create_preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.CreatePreviewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addonParams:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
                        type: array
                      addons:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
                        type: array
                      applyPromoCredit:
                        format: bool
                        type: boolean
                      currency:
                        format: string
                        type: string
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                      discountAmount:
                        format: int64
                        type: integer
                      discountMessage:
                        format: string
                        type: string
                      email:
                        format: string
                        type: string
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      originAmount:
                        format: int64
                        type: integer
                      otherActiveSubscriptionId:
                        format: string
                        type: string
                      otherPendingCryptoSubscription:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                      quantity:
                        format: int64
                        type: integer
                      recurringDiscountCode:
                        format: string
                        type: string
                      subscriptionAmountExcludingTax:
                        format: int64
                        type: integer
                      taxAmount:
                        format: int64
                        type: integer
                      taxPercentage:
                        format: int64
                        type: integer
                      totalAmount:
                        format: int64
                        type: integer
                      trialEnd:
                        format: int64
                        type: integer
                      userId:
                        format: int64
                        type: integer
                      vatCountryCode:
                        format: string
                        type: string
                      vatCountryName:
                        format: string
                        type: string
                      vatNumber:
                        format: string
                        type: string
                      vatNumberValidate:
                        $ref: '#/components/schemas/unibee.api.bean.ValidResult'
                      vatNumberValidateMessage:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/create_submit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.CreateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      action:
                        additionalProperties:
                          $ref: '#/components/schemas/interface'
                        type: object
                      invoiceId:
                        format: string
                        type: string
                      link:
                        format: string
                        type: string
                      otherPendingCryptoSubscription:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                      paid:
                        format: bool
                        type: boolean
                      paymentId:
                        format: string
                        type: string
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      token:
                        format: string
                        type: string
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/detail:
    get:
      parameters:
        - in: query
          name: subscriptionId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addonParams:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
                        type: array
                      addons:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
                        type: array
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                      latestInvoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      unfinishedSubscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.DetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addonParams:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonParam'
                        type: array
                      addons:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
                        type: array
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                      latestInvoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      unfinishedSubscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/history_subscription_import:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.HistorySubscriptionImportReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/list:
    get:
      parameters:
        - in: query
          name: Email
          schema:
            format: '*string'
            type: string
        - in: query
          name: amountEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: amountStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: currency
          schema:
            format: string
            type: string
        - in: query
          name: externalUserId
          schema:
            format: '*string'
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: planIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: productIds
          schema:
            format: '[]int64'
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptions:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptions:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/metadata_update:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.UpdateMetadataReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/new_admin_note:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.NewAdminNoteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/new_onetime_addon_payment:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.OnetimeAddonNewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      link:
                        format: string
                        type: string
                      paid:
                        format: bool
                        type: boolean
                      subscriptionOnetimeAddon:
                        $ref: '#/components/schemas/unibee.api.bean.SubscriptionOnetimeAddon'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/new_onetime_addon_preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.OnetimeAddonPreviewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addon:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                      applyPromoCredit:
                        format: bool
                        type: boolean
                      currency:
                        format: string
                        type: string
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                      discountAmount:
                        format: int64
                        type: integer
                      discountMessage:
                        format: string
                        type: string
                      email:
                        format: string
                        type: string
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      originAmount:
                        format: int64
                        type: integer
                      quantity:
                        format: int64
                        type: integer
                      taxAmount:
                        format: int64
                        type: integer
                      taxPercentage:
                        format: int64
                        type: integer
                      totalAmount:
                        format: int64
                        type: integer
                      userId:
                        format: int64
                        type: integer
                      vatNumber:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/onetime_addon_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: userId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int
                    type: integer
                  data:
                    properties:
                      subscriptionOnetimeAddons:
                        format: '[]*detail.SubscriptionOnetimeAddonDetail'
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionOnetimeAddonDetail'
                        type: array
                    type: object
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: 1.2.0
  /merchant/subscription/onetime_addon_purchase_list:
    get:
      parameters:
        - in: query
          name: addonIds
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: count
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: page
          schema:
            format: int64
            type: integer
        - in: query
          name: periodEnd
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: periodStart
          schema:
            format: '*int64'
            type: integer
        - in: query
          name: status
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: subscriptionIds
          schema:
            items:
              format: string
              type: string
            type: array
        - in: query
          name: userId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptionOnetimeAddons:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionOnetimeAddonDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/payment/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.NewPaymentReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      action:
                        additionalProperties:
                          $ref: '#/components/schemas/interface'
                        type: object
                      externalPaymentId:
                        format: string
                        type: string
                      link:
                        format: string
                        type: string
                      paymentId:
                        format: string
                        type: string
                      status:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/pending_update_detail:
    get:
      parameters:
        - in: query
          name: subscriptionPendingUpdateId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      SubscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/pending_update_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: subscriptionId
          required: true
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptionPendingUpdateDetails:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.PendingUpdateListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptionPendingUpdateDetails:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/preview_subscription_next_invoice:
    get:
      parameters:
        - in: query
          name: externalUserId
          schema:
            format: string
            type: string
        - in: query
          name: productId
          schema:
            format: int64
            type: integer
        - in: query
          name: subscriptionId
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      subscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/renew:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.RenewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      action:
                        additionalProperties:
                          $ref: '#/components/schemas/interface'
                        type: object
                      invoiceId:
                        format: string
                        type: string
                      link:
                        format: string
                        type: string
                      paid:
                        format: bool
                        type: boolean
                      paymentId:
                        format: string
                        type: string
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/renew_preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.RenewPreviewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      applyPromoCredit:
                        format: bool
                        type: boolean
                      currency:
                        format: string
                        type: string
                      discountAmount:
                        format: int64
                        type: integer
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      originAmount:
                        format: int64
                        type: integer
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      taxAmount:
                        format: int64
                        type: integer
                      totalAmount:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/timeline_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptionTimeLines:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionTimeLineDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.TimeLineListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscriptionTimeLines:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionTimeLineDetail'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/update_preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.UpdatePreviewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      applyPromoCredit:
                        format: bool
                        type: boolean
                      currency:
                        format: string
                        type: string
                      discount:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantDiscountCode'
                      discountAmount:
                        format: int64
                        type: integer
                      discountMessage:
                        format: string
                        type: string
                      invoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      nextPeriodInvoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      originAmount:
                        format: int64
                        type: integer
                      prorationDate:
                        format: int64
                        type: integer
                      totalAmount:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/update_submit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.UpdateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      action:
                        additionalProperties:
                          $ref: '#/components/schemas/interface'
                        type: object
                      invoiceId:
                        format: string
                        type: string
                      link:
                        format: string
                        type: string
                      note:
                        format: string
                        type: string
                      paid:
                        format: bool
                        type: boolean
                      paymentId:
                        format: string
                        type: string
                      subscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/user_pending_crypto_subscription_detail:
    get:
      parameters:
        - in: query
          name: externalUserId
          schema:
            format: string
            type: string
        - in: query
          name: productId
          schema:
            format: int64
            type: integer
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.UserPendingCryptoSubscriptionDetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/subscription/user_subscription_detail:
    get:
      parameters:
        - in: query
          name: externalUserId
          schema:
            format: string
            type: string
        - in: query
          name: productId
          schema:
            format: int64
            type: integer
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addons:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
                        type: array
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                      latestInvoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      unfinishedSubscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.subscription.UserSubscriptionDetailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addons:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.PlanAddonDetail'
                        type: array
                      gateway:
                        $ref: '#/components/schemas/unibee.api.bean.detail.Gateway'
                      latestInvoice:
                        $ref: '#/components/schemas/unibee.api.bean.Invoice'
                      plan:
                        $ref: '#/components/schemas/unibee.api.bean.Plan'
                      subscription:
                        $ref: '#/components/schemas/unibee.api.bean.Subscription'
                      unfinishedSubscriptionPendingUpdate:
                        $ref: '#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail'
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/track/setup_segment:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.track.SetupSegmentReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/update:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.UpdateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      merchant:
                        $ref: '#/components/schemas/unibee.api.bean.Merchant'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/update_cname_domain:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.UpdateCnameDomainReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/update_portal_host_domain:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.profile.UpdatePortalHostReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/admin_note_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: userId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      noteLists:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAdminNoteDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.AdminNoteListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      noteLists:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAdminNoteDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/change_email:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.ChangeEmailReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/change_gateway:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.ChangeGatewayReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/clear_auto_charge_method:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.ClearAutoChargeMethodReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/count:
    get:
      parameters:
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/delete:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.DeleteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/get:
    get:
      parameters:
        - in: query
          name: userId
          required: true
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: createTimeEnd
          schema:
            format: int64
            type: integer
        - in: query
          name: createTimeStart
          schema:
            format: int64
            type: integer
        - in: query
          name: deleteInclude
          schema:
            format: bool
            type: boolean
        - in: query
          name: email
          schema:
            format: string
            type: string
        - in: query
          name: externalUserId
          schema:
            format: '*string'
            type: string
        - in: query
          name: firstName
          schema:
            format: string
            type: string
        - in: query
          name: gatewayIds
          schema:
            items:
              format: int64
              type: integer
            type: array
        - in: query
          name: lastName
          schema:
            format: string
            type: string
        - in: query
          name: page
          schema:
            format: int
            type: integer
        - in: query
          name: planIds
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: searchKey
          schema:
            format: '*string'
            type: string
        - in: query
          name: sortField
          schema:
            format: string
            type: string
        - in: query
          name: sortType
          schema:
            format: string
            type: string
        - in: query
          name: status
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: subStatus
          schema:
            format: '[]int'
            items:
              format: int
              type: integer
            type: array
        - in: query
          name: subscriptionId
          schema:
            format: string
            type: string
        - in: query
          name: userId
          schema:
            format: int64
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      total:
                        format: int64
                        type: integer
                      userAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.ListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      total:
                        format: int64
                        type: integer
                      userAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.NewReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.UserAccount'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/new_admin_note:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.NewAdminNoteReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/resume_user:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.ReleaseReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/search:
    get:
      parameters:
        - in: query
          name: searchKey
          schema:
            format: string
            type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      userAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.SearchReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      userAccounts:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/suspend_user:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.FrozenReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/update:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.UpdateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/user/update_external_user_id:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.user.UpdateExternalUserIdReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      user:
                        $ref: '#/components/schemas/unibee.api.bean.detail.UserAccountDetail'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/country_list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      vatCountryList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.VatCountryRate'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.CountryListReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      vatCountryList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.VatCountryRate'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/init_default_gateway:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.InitDefaultGatewayReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/setup_gateway:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.SetupGatewayReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      data:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/setup_global_us_vat_config:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.SetupGlobalUSVATConfigReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/setup_us_vat_gateway:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.SetupUSVATGatewayReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/us_vat_category_list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      categoryList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.USVATGatewayProductTaxCode'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/us_vat_upload_history_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int64
            type: integer
        - in: query
          name: gatewayName
          schema:
            format: '*string'
            type: string
        - in: query
          name: invoiceId
          schema:
            format: '*string'
            type: string
        - in: query
          name: page
          schema:
            format: int64
            type: integer
        - in: query
          name: uploadType
          schema:
            items:
              format: string
              type: string
            type: array
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      historyList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantUsVatGatewayCalculateHistory'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/us_vat_validate_address:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.USVATValidateAddressReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      addresses:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.USAddress'
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/vat_number_validate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.NumberValidateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      vatNumberValidate:
                        $ref: '#/components/schemas/unibee.api.bean.ValidResult'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/vat_number_validate_history:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.NumberValidateHistoryReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      numberValidateHistoryList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantVatNumberVerifyHistory'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/vat_number_validate_history_activate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.NumberValidateHistoryActivateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/vat/vat_number_validate_history_deactivate:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.vat.NumberValidateHistoryDeactivateReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/delete_endpoint:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.webhook.DeleteEndpointReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/endpoint_list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      endpointList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantWebhookEndpoint'
                        type: array
                      zapierCredential:
                        $ref: '#/components/schemas/unibee.api.bean.MerchantZapierCredential'
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/endpoint_log_list:
    get:
      parameters:
        - in: query
          name: count
          schema:
            format: int
            type: integer
        - in: query
          name: endpointId
          required: true
          schema:
            format: int64
            type: integer
        - in: query
          name: page
          schema:
            format: int
            type: integer
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      endpointLogList:
                        items:
                          $ref: '#/components/schemas/unibee.api.bean.MerchantWebhookLog'
                        type: array
                      total:
                        format: int64
                        type: integer
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/event_list:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      eventList:
                        items:
                          format: string
                          type: string
                        type: array
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/get_webhook_secret:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      secret:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/new_endpoint:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.webhook.NewEndpointReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/remove_webhook_zapier_connect:
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/resend:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.webhook.ResendWebhookReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      sendResult:
                        format: bool
                        type: boolean
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/update_endpoint:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.webhook.UpdateEndpointReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
  /merchant/webhook/webhook_zapier_connect_url:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/unibee.api.merchant.webhook.GetWebhookZapierConnectURLReq'
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                properties:
                  code:
                    format: int64
                    type: integer
                  data:
                    properties:
                      zapierConnectUrl:
                        format: string
                        type: string
                    type: object
                  merchantId:
                    format: int64
                    type: integer
                  message:
                    format: string
                    type: string
                  redirect:
                    format: string
                    type: string
                  requestId:
                    format: string
                    type: string
                type: object
          description: ""
      x-build: daily,buildtime:202605281250
security:
  - Authorization: []
servers:
  - url: https://api.unibee.dev
  - url: https://api-sandbox.unibee.top
x-builds:
  - name: v1.8.0
    outline:
      /merchant/auth/session_login#request: session!
      /merchant/auth/session_login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail return_url token
      /merchant/auth/sso/login#request: email! password!
      /merchant/auth/sso/login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/loginOTP#request: email!
      /merchant/auth/sso/loginOTP#result: ""
      /merchant/auth/sso/loginOTPVerify#request: email! verificationCode!
      /merchant/auth/sso/loginOTPVerify#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/passwordForgetOTP#request: email!
      /merchant/auth/sso/passwordForgetOTP#result: ""
      /merchant/auth/sso/passwordForgetOTPVerify#request: email! newPassword! verificationCode!
      /merchant/auth/sso/passwordForgetOTPVerify#result: ""
      /merchant/auth/sso/passwordSetup#request: email! newPassword! setupToken!
      /merchant/auth/sso/passwordSetup#result: ""
      /merchant/auth/sso/register#request: countryCode countryName email! firstName! lastName! password! phone userName
      /merchant/auth/sso/register#result: ""
      /merchant/auth/sso/registerVerify#request: email! verificationCode!
      /merchant/auth/sso/registerVerify#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/country_config_list#request: ""
      /merchant/country_config_list#result: configs:unibee.api.bean.MerchantCountryConfig
      /merchant/credit/config_list#request: currency types
      /merchant/credit/config_list#result: creditConfigs:unibee.api.bean.CreditConfig
      /merchant/credit/credit_account_list#request: count createTimeEnd createTimeStart email page sortField sortType userId
      /merchant/credit/credit_account_list#result: creditAccounts:unibee.api.bean.detail.CreditAccountDetail total
      /merchant/credit/credit_transaction_list#request: accountType! count createTimeEnd createTimeStart currency email page sortField sortType transactionTypes userId
      /merchant/credit/credit_transaction_list#result: creditTransactions:unibee.api.bean.detail.CreditTransactionDetail total
      /merchant/credit/detail#request: id!
      /merchant/credit/detail#result: creditAccount:unibee.api.bean.detail.CreditAccountDetail creditTransactions:unibee.api.bean.CreditTransaction
      /merchant/credit/edit_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring type!
      /merchant/credit/edit_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/edit_credit_account#request: id! payoutEnable rechargeEnable
      /merchant/credit/edit_credit_account#result: UserCreditAccount:unibee.api.bean.CreditAccount
      /merchant/credit/edit_promo_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring
      /merchant/credit/edit_promo_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/get_promo_config#request: currency
      /merchant/credit/get_promo_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/get_promo_config_statistics#request: currency
      /merchant/credit/get_promo_config_statistics#result: creditConfigStatistics:unibee.api.bean.CreditConfigStatistics
      /merchant/credit/new_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring type!
      /merchant/credit/new_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/new_credit_recharge#request: cancelUrl creditAccountId currency description gatewayId! name rechargeAmount! returnUrl userId
      /merchant/credit/new_credit_recharge#result: creditAccount:unibee.api.bean.CreditAccount creditRecharge:unibee.api.bean.CreditRecharge gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.Invoice link merchant:unibee.api.bean.Merchant paid payment:unibee.api.bean.Payment user:unibee.api.bean.UserAccount
      /merchant/credit/promo_credit_decrement#request: amount! currency! description name userId!
      /merchant/credit/promo_credit_decrement#result: UserPromoCreditAccount:unibee.api.bean.CreditAccount
      /merchant/credit/promo_credit_increment#request: amount! currency! description name userId!
      /merchant/credit/promo_credit_increment#result: UserPromoCreditAccount:unibee.api.bean.CreditAccount
      /merchant/discount/activate#request: id!
      /merchant/discount/activate#result: ""
      /merchant/discount/deactivate#request: id!
      /merchant/discount/deactivate#result: ""
      /merchant/discount/decrease_quantity#request: amount id!
      /merchant/discount/decrease_quantity#result: discountCode:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/delete#request: id!
      /merchant/discount/delete#result: ""
      /merchant/discount/detail#request: id!
      /merchant/discount/detail#result: discount:unibee.api.bean.detail.MerchantDiscountCodeDetail
      /merchant/discount/edit#request: advance billingType currency cycleLimit discountAmount discountPercentage discountType endTime id! metadata name planApplyType planIds quantity startTime upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/edit#result: discount:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/list#request: billingType code count createTimeEnd createTimeStart currency discountType page searchKey sortField sortType status
      /merchant/discount/list#result: discounts:unibee.api.bean.detail.MerchantDiscountCodeDetail total
      /merchant/discount/new#request: advance billingType! code! currency cycleLimit discountAmount discountPercentage discountType! endTime! metadata name planApplyType planIds quantity startTime! upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/new#result: discount:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/plan_apply_preview#request: code! email externalPlanId isChangeToLongPlan isChangeToSameIntervalPlan isUpgrade planId
      /merchant/discount/plan_apply_preview#result: discountAmount discountCode:unibee.api.bean.MerchantDiscountCode failureReason valid
      /merchant/discount/quantity_increment#request: amount id!
      /merchant/discount/quantity_increment#result: discountCode:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/user_discount_list#request: count createTimeEnd createTimeStart email id! page planIds sortField sortType userIds
      /merchant/discount/user_discount_list#result: total userDiscounts:unibee.api.bean.detail.MerchantUserDiscountCodeDetail
      /merchant/edit_country_config#request: countryCode! name vatEnable
      /merchant/edit_country_config#result: ""
      /merchant/email/custom_localization_template_sync#request: templateData!:unibee.api.bean.MerchantLocalizationEmailTemplate versionEnable
      /merchant/email/custom_localization_template_sync#result: ""
      /merchant/email/email_sender_setup#request: address! name!
      /merchant/email/email_sender_setup#result: ""
      /merchant/email/gateway_setup#request: IsDefault data! gatewayName!
      /merchant/email/gateway_setup#result: data
      /merchant/email/send_template_email_to_user#request: attachInvoiceId templateName! userId! variables
      /merchant/email/send_template_email_to_user#result: ""
      /merchant/email/template_activate_localization_version#request: templateName versionId
      /merchant/email/template_activate_localization_version#result: ""
      /merchant/email/template_add_localization_version#request: localizations:unibee.api.bean.EmailLocalizationTemplate templateName
      /merchant/email/template_add_localization_version#result: localizationVersion:unibee.api.bean.MerchantLocalizationVersion
      /merchant/email/template_delete_localization_version#request: templateName versionId
      /merchant/email/template_delete_localization_version#result: ""
      /merchant/email/template_edit_localization_version#request: localizations:unibee.api.bean.EmailLocalizationTemplate templateName versionId
      /merchant/email/template_edit_localization_version#result: localizationVersion:unibee.api.bean.MerchantLocalizationVersion
      /merchant/email/template_list#request: ""
      /merchant/email/template_list#result: emailTemplateList:unibee.api.bean.MerchantEmailTemplate total
      /merchant/gateway/archive#request: gatewayId!
      /merchant/gateway/archive#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/detail#request: gatewayId gatewayName
      /merchant/gateway/detail#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/edit#request: currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange displayName gatewayId! gatewayKey gatewayLogo gatewayPaymentTypes gatewaySecret sort subGateway
      /merchant/gateway/edit#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/edit_country_config#request: countryConfig gatewayId!
      /merchant/gateway/edit_country_config#result: ""
      /merchant/gateway/edit_sort#request: gatewaySorts:unibee.api.bean.detail.GatewaySort
      /merchant/gateway/edit_sort#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/list#request: archive
      /merchant/gateway/list#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup#request: currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange displayName gatewayIcons gatewayKey gatewayName! gatewayPaymentTypes gatewaySecret sort subGateway
      /merchant/gateway/setup#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup_exchange_rate_api#request: exchangeRateApiKey
      /merchant/gateway/setup_exchange_rate_api#result: data
      /merchant/gateway/setup_list#request: ""
      /merchant/gateway/setup_list#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup_webhook#request: gatewayId! webhookSecret
      /merchant/gateway/setup_webhook#result: gatewayWebhookUrl
      /merchant/gateway/wire_transfer_edit#request: bank:unibee.api.bean.detail.GatewayBank currency! displayName gatewayIcons gatewayId! minimumAmount! sort
      /merchant/gateway/wire_transfer_edit#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/wire_transfer_setup#request: bank:unibee.api.bean.detail.GatewayBank currency! displayName gatewayIcons minimumAmount! sort
      /merchant/gateway/wire_transfer_setup#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/get#request: ""
      /merchant/get#result: Currency:unibee.api.bean.Currency MemberRoles:unibee.api.bean.MerchantRole TimeZone analyticsHost emailSender:unibee.api.bean.Sender env exchangeRateApiKey gateways:unibee.api.bean.detail.Gateway isOwner isProd merchant:unibee.api.bean.Merchant merchantMember:unibee.api.bean.detail.MerchantMemberDetail openApiHost openApiKey segmentServerSideKey segmentUserPortalKey sendGridKey vatSenseKey
      /merchant/get_license#request: ""
      /merchant/get_license#result: APIRateLimit license:unibee.internal.logic.middleware.license.License merchant:unibee.api.bean.Merchant
      /merchant/get_license_update_url#request: cancelUrl planId returnUrl
      /merchant/get_license_update_url#result: url
      /merchant/invoice/cancel#request: invoiceId!
      /merchant/invoice/cancel#result: ""
      /merchant/invoice/delete#request: invoiceId!
      /merchant/invoice/delete#result: ""
      /merchant/invoice/detail#request: invoiceId!
      /merchant/invoice/detail#result: creditNotes:unibee.api.bean.detail.InvoiceDetail invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/edit#request: currency finish gatewayId invoiceId! lines:unibee.api.merchant.invoice.NewInvoiceItemParam name taxPercentage
      /merchant/invoice/edit#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/finish#request: daysUtilDue! invoiceId!
      /merchant/invoice/finish#result: invoice:unibee.api.bean.Invoice
      /merchant/invoice/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency deleteInclude firstName lastName page reportTimeEnd reportTimeStart sendEmail sortField sortType status type userId
      /merchant/invoice/list#result: invoices:unibee.api.bean.detail.InvoiceDetail total
      /merchant/invoice/mark_refund#request: invoiceId! reason! refundAmount! refundNo
      /merchant/invoice/mark_refund#result: refund:unibee.api.bean.Refund
      /merchant/invoice/mark_refund_success#request: invoiceId! reason
      /merchant/invoice/mark_refund_success#result: ""
      /merchant/invoice/mark_wire_transfer_success#request: invoiceId! reason transferNumber!
      /merchant/invoice/mark_wire_transfer_success#result: ""
      /merchant/invoice/new#request: currency! finish gatewayId lines:unibee.api.merchant.invoice.NewInvoiceItemParam name taxPercentage! userId!
      /merchant/invoice/new#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/pdf_generate#request: invoiceId! sendUserEmail
      /merchant/invoice/pdf_generate#result: ""
      /merchant/invoice/pdf_update#request: invoiceId! issueAddress issueCompanyName issueRegNumber issueVatNumber localizedCurrency localizedExchangeRate localizedExchangeRateDescription metadata sendUserEmail showDetailItem template
      /merchant/invoice/pdf_update#result: ""
      /merchant/invoice/reconvert_crypto_and_send_email#request: invoiceId!
      /merchant/invoice/reconvert_crypto_and_send_email#result: ""
      /merchant/invoice/refund#request: invoiceId! reason! refundAmount! refundNo
      /merchant/invoice/refund#result: refund:unibee.api.bean.Refund
      /merchant/invoice/send_email#request: invoiceId!
      /merchant/invoice/send_email#result: ""
      /merchant/member/list#request: count page roleIds
      /merchant/member/list#result: merchantMembers:unibee.api.bean.detail.MerchantMemberDetail total
      /merchant/member/logout#request: ""
      /merchant/member/logout#result: ""
      /merchant/member/new_member#request: email! firstName lastName roleIds!
      /merchant/member/new_member#result: ""
      /merchant/member/operation_log_list#request: count discountCode email firstName invoiceId lastName memberEmail memberFirstName memberLastName page planId subscriptionId
      /merchant/member/operation_log_list#result: merchantOperationLogs:unibee.api.bean.detail.MerchantOperationLogDetail total
      /merchant/member/passwordReset#request: newPassword! oldPassword!
      /merchant/member/passwordReset#result: ""
      /merchant/member/profile#request: ""
      /merchant/member/profile#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/resume_member#request: memberId
      /merchant/member/resume_member#result: ""
      /merchant/member/suspend_member#request: memberId
      /merchant/member/suspend_member#result: ""
      /merchant/member/update#request: firstName lastName mobile
      /merchant/member/update#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/update_member_role#request: memberId roleIds
      /merchant/member/update_member_role#result: ""
      /merchant/metric/delete#request: metricId!
      /merchant/metric/delete#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/detail#request: metricId!
      /merchant/metric/detail#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/edit#request: metricDescription metricId! metricName! type
      /merchant/metric/edit#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/event/delete#request: email externalEventId! externalUserId metricCode! userId
      /merchant/metric/event/delete#result: ""
      /merchant/metric/event/new#request: aggregationUniqueId aggregationValue email externalEventId! externalUserId metricCode! metricProperties productId userId
      /merchant/metric/event/new#result: merchantMetricEvent:unibee.api.bean.MerchantMetricEvent
      /merchant/metric/event_list#request: count createTimeEnd createTimeStart metricIds page sortField sortType userIds
      /merchant/metric/event_list#result: events:unibee.api.bean.detail.MerchantMetricEventDetail total
      /merchant/metric/list#request: count createTimeEnd createTimeStart page sortField sortType
      /merchant/metric/list#result: merchantMetrics:unibee.api.bean.MerchantMetric total
      /merchant/metric/new#request: aggregationProperty aggregationType code! metricDescription metricName! type
      /merchant/metric/new#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/plan/limit/delete#request: metricPlanLimitId!
      /merchant/metric/plan/limit/delete#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/plan/limit/edit#request: metricLimit! metricPlanLimitId!
      /merchant/metric/plan/limit/edit#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/plan/limit/new#request: metricId! metricLimit! planId!
      /merchant/metric/plan/limit/new#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/user/metric#request: externalUserId productId userId
      /merchant/metric/user/metric#result: userMetric:unibee.api.bean.detail.UserMetric
      /merchant/metric/user/sub/metric#request: subscriptionId
      /merchant/metric/user/sub/metric#result: userMetric:unibee.api.bean.detail.UserMetric
      /merchant/new_apikey#request: ""
      /merchant/new_apikey#result: apiKey
      /merchant/payment/cancel#request: paymentId!
      /merchant/payment/cancel#result: ""
      /merchant/payment/capture#request: externalCaptureId! paymentId!
      /merchant/payment/capture#result: ""
      /merchant/payment/detail#request: paymentId!
      /merchant/payment/detail#result: paymentDetail:unibee.api.bean.detail.PaymentDetail
      /merchant/payment/item/list#request: count page sortField sortType userId
      /merchant/payment/item/list#result: paymentItems:unibee.api.bean.PaymentItem total
      /merchant/payment/list#request: count countryCode currency email gatewayId page sortField sortType status userId
      /merchant/payment/list#result: paymentDetails:unibee.api.bean.detail.PaymentDetail total
      /merchant/payment/method_delete#request: gatewayId! paymentMethodId! userId!
      /merchant/payment/method_delete#result: ""
      /merchant/payment/method_get#request: gatewayId! paymentMethodId! userId!
      /merchant/payment/method_get#result: method:unibee.api.bean.PaymentMethod
      /merchant/payment/method_list#request: gatewayId! paymentId userId
      /merchant/payment/method_list#result: methodList:unibee.api.bean.PaymentMethod
      /merchant/payment/method_new#request: currency gatewayId! metadata redirectUrl subscriptionId type userId!
      /merchant/payment/method_new#result: method:unibee.api.bean.PaymentMethod url
      /merchant/payment/new#request: cancelUrl countryCode currency description email externalPaymentId externalUserId gasPayer gatewayId! gatewayPaymentType items:unibee.api.merchant.payment.Item metadata name paymentType planId redirectUrl sendInvoice totalAmount userId
      /merchant/payment/new#result: action externalPaymentId link paymentId status
      /merchant/payment/refund/cancel#request: refundId!
      /merchant/payment/refund/cancel#result: ""
      /merchant/payment/refund/detail#request: refundId
      /merchant/payment/refund/detail#result: refundDetail:unibee.api.bean.detail.RefundDetail
      /merchant/payment/refund/list#request: currency email gatewayId paymentId! status userId
      /merchant/payment/refund/list#result: refundDetails:unibee.api.bean.detail.RefundDetail total
      /merchant/payment/refund/new#request: currency! externalRefundId! metadata paymentId! reason refundAmount!
      /merchant/payment/refund/new#result: externalRefundId paymentId refundId status
      /merchant/payment/timeline/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency gatewayIds page sortField sortType status timelineTypes userId
      /merchant/payment/timeline/list#result: paymentTimeLines:unibee.api.bean.detail.PaymentTimelineDetail total
      /merchant/plan/activate#request: externalPlanId planId
      /merchant/plan/activate#result: ""
      /merchant/plan/addons_binding#request: action! addonIds! onetimeAddonIds! planId!
      /merchant/plan/addons_binding#result: plan:unibee.api.bean.Plan
      /merchant/plan/archive#request: externalPlanId hardArchive planId
      /merchant/plan/archive#result: ""
      /merchant/plan/copy#request: externalPlanId planId
      /merchant/plan/copy#result: plan:unibee.api.bean.Plan
      /merchant/plan/delete#request: externalPlanId planId
      /merchant/plan/delete#result: ""
      /merchant/plan/detail#request: externalPlanId planId
      /merchant/plan/detail#result: plan:unibee.api.bean.detail.PlanDetail
      /merchant/plan/edit#request: addonIds amount cancelAtTrialEnd currency description externalPlanId gasPayer homeUrl imageUrl internalName intervalCount intervalUnit metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam onetimeAddonIds planId! planName productDescription productId productName trialAmount trialDemand trialDurationTime
      /merchant/plan/edit#result: plan:unibee.api.bean.Plan
      /merchant/plan/list#request: count currency page planIds productIds publishStatus searchKey sortField sortType status type
      /merchant/plan/list#result: plans:unibee.api.bean.detail.PlanDetail total
      /merchant/plan/new#request: addonIds amount! cancelAtTrialEnd currency! description externalPlanId gasPayer homeUrl imageUrl internalName intervalCount intervalUnit metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam onetimeAddonIds planName! productDescription productId productName trialAmount trialDemand trialDurationTime type
      /merchant/plan/new#result: plan:unibee.api.bean.Plan
      /merchant/plan/publish#request: externalPlanId planId
      /merchant/plan/publish#result: ""
      /merchant/plan/unpublished#request: externalPlanId planId
      /merchant/plan/unpublished#result: ""
      /merchant/product/activate#request: productId!
      /merchant/product/activate#result: ""
      /merchant/product/copy#request: productId!
      /merchant/product/copy#result: product:unibee.api.bean.Product
      /merchant/product/delete#request: productId!
      /merchant/product/delete#result: ""
      /merchant/product/detail#request: productId!
      /merchant/product/detail#result: product:unibee.api.bean.Product
      /merchant/product/edit#request: description homeUrl imageUrl metadata productId! productName status
      /merchant/product/edit#result: product:unibee.api.bean.Product
      /merchant/product/inactivate#request: productId!
      /merchant/product/inactivate#result: ""
      /merchant/product/list#request: count page sortField sortType status
      /merchant/product/list#result: products:unibee.api.bean.Product total
      /merchant/product/new#request: description homeUrl imageUrl metadata productName status
      /merchant/product/new#result: product:unibee.api.bean.Product
      /merchant/role/delete#request: id!
      /merchant/role/delete#result: ""
      /merchant/role/edit#request: id! permissions!:unibee.api.bean.MerchantRolePermission role!
      /merchant/role/edit#result: ""
      /merchant/role/list#request: ""
      /merchant/role/list#result: merchantRoles:unibee.api.bean.MerchantRole total
      /merchant/role/new#request: permissions!:unibee.api.bean.MerchantRolePermission role!
      /merchant/role/new#result: ""
      /merchant/search/key_search#request: searchKey
      /merchant/search/key_search#result: matchInvoice:unibee.api.bean.Invoice matchUserAccounts:unibee.api.bean.detail.UserAccountDetail precisionMatchObject:unibee.api.merchant.search.PrecisionMatchObject
      /merchant/session/new_session#request: address cancelUrl email! externalUserId! firstName lastName password phone returnUrl
      /merchant/session/new_session#result: clientSession clientToken email externalUserId url userId
      /merchant/session/user_sub_update_url#request: cancelUrl email externalUserId planId productId returnUrl userId vatCountryCode
      /merchant/session/user_sub_update_url#result: url
      /merchant/subscription/active_temporarily#request: expireTime! subscriptionId!
      /merchant/subscription/active_temporarily#result: ""
      /merchant/subscription/add_new_trial_start#request: appendTrialEndHour! subscriptionId!
      /merchant/subscription/add_new_trial_start#result: ""
      /merchant/subscription/admin_note_list#request: count page subscriptionId!
      /merchant/subscription/admin_note_list#result: noteLists:unibee.api.merchant.subscription.AdminNoteRo
      /merchant/subscription/apply_subscription_next_invoice#request: applyPromoCreditAmount discountCode externalUserId productId subscriptionId userId
      /merchant/subscription/apply_subscription_next_invoice#result: invoice:unibee.api.bean.Invoice subscription:unibee.api.bean.Subscription subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/cancel#request: invoiceNow productId prorate reason subscriptionId userId
      /merchant/subscription/cancel#result: ""
      /merchant/subscription/cancel_at_period_end#request: productId subscriptionId userId
      /merchant/subscription/cancel_at_period_end#result: ""
      /merchant/subscription/cancel_last_cancel_at_period_end#request: productId subscriptionId userId
      /merchant/subscription/cancel_last_cancel_at_period_end#result: ""
      /merchant/subscription/change_gateway#request: gatewayId! paymentMethodId subscriptionId!
      /merchant/subscription/change_gateway#result: ""
      /merchant/subscription/config#request: ""
      /merchant/subscription/config#result: config:unibee.api.bean.SubscriptionConfig
      /merchant/subscription/config/update#request: downgradeEffectImmediately gatewayVATRule:unibee.api.bean.MerchantVatRule incompleteExpireTime invoiceEmail showZeroInvoice tryAutomaticPaymentBeforePeriodEnd upgradeProration
      /merchant/subscription/config/update#result: config:unibee.api.bean.SubscriptionConfig
      /merchant/subscription/create_preview#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount discountCode email externalUserId gatewayId gatewayPaymentType planId! quantity taxPercentage trialEnd user:unibee.api.bean.NewUser userId vatCountryCode vatNumber
      /merchant/subscription/create_preview#result: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage email gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.Invoice originAmount otherActiveSubscriptionId otherPendingCryptoSubscription:unibee.api.bean.detail.SubscriptionDetail plan:unibee.api.bean.Plan quantity subscriptionAmountExcludingTax taxAmount taxPercentage totalAmount trialEnd userId vatCountryCode vatCountryName vatNumber vatNumberValidate:unibee.api.bean.ValidResult vatNumberValidateMessage
      /merchant/subscription/create_submit#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount cancelUrl confirmCurrency confirmTotalAmount discount:unibee.api.bean.ExternalDiscountParam discountCode email externalUserId gatewayId gatewayPaymentType metadata paymentMethodId planId! productData:unibee.api.bean.PlanProductParam quantity returnUrl startIncomplete taxPercentage trialEnd user:unibee.api.bean.NewUser userId vatCountryCode vatNumber
      /merchant/subscription/create_submit#result: link otherPendingCryptoSubscription:unibee.api.bean.detail.SubscriptionDetail paid subscription:unibee.api.bean.Subscription token user:unibee.api.bean.UserAccount
      /merchant/subscription/detail#request: subscriptionId!
      /merchant/subscription/detail#result: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      /merchant/subscription/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency page planIds productIds sortField sortType status userId
      /merchant/subscription/list#result: subscriptions:unibee.api.bean.detail.SubscriptionDetail total
      /merchant/subscription/new_admin_note#request: note! subscriptionId!
      /merchant/subscription/new_admin_note#result: ""
      /merchant/subscription/new_onetime_addon_payment#request: addonId! discountAmount discountCode discountPercentage gatewayId metadata quantity! returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/new_onetime_addon_payment#result: invoice:unibee.api.bean.Invoice link paid subscriptionOnetimeAddon:unibee.api.bean.SubscriptionOnetimeAddon
      /merchant/subscription/onetime_addon_list#request: count page userId!
      /merchant/subscription/onetime_addon_list#result: subscriptionOnetimeAddons:unibee.api.bean.detail.SubscriptionOnetimeAddonDetail
      /merchant/subscription/payment/new#request: cancelUrl countryCode currency description email externalPaymentId externalUserId gasPayer gatewayId! items:unibee.api.merchant.payment.Item metadata name planId redirectUrl totalAmount userId
      /merchant/subscription/payment/new#result: action externalPaymentId link paymentId status
      /merchant/subscription/pending_update_detail#request: subscriptionPendingUpdateId!
      /merchant/subscription/pending_update_detail#result: SubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/pending_update_list#request: count page sortField sortType subscriptionId!
      /merchant/subscription/pending_update_list#result: subscriptionPendingUpdateDetails:unibee.api.bean.detail.SubscriptionPendingUpdateDetail total
      /merchant/subscription/preview_subscription_next_invoice#request: externalUserId productId subscriptionId userId
      /merchant/subscription/preview_subscription_next_invoice#result: invoice:unibee.api.bean.Invoice subscription:unibee.api.bean.Subscription subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/renew#request: applyPromoCredit applyPromoCreditAmount cancelUrl discount:unibee.api.bean.ExternalDiscountParam discountCode gatewayId gatewayPaymentType manualPayment metadata productData:unibee.api.bean.PlanProductParam productId returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/renew#result: link paid subscription:unibee.api.bean.Subscription
      /merchant/subscription/timeline_list#request: count page sortField sortType userId
      /merchant/subscription/timeline_list#result: subscriptionTimeLines:unibee.api.bean.detail.SubscriptionTimeLineDetail total
      /merchant/subscription/update_preview#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount discountCode effectImmediate gatewayId newPlanId! quantity subscriptionId!
      /merchant/subscription/update_preview#result: applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage invoice:unibee.api.bean.Invoice nextPeriodInvoice:unibee.api.bean.Invoice originAmount prorationDate totalAmount
      /merchant/subscription/update_submit#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount cancelUrl confirmCurrency confirmTotalAmount discount:unibee.api.bean.ExternalDiscountParam discountCode effectImmediate gatewayId gatewayPaymentType manualPayment metadata newPlanId! productData:unibee.api.bean.PlanProductParam prorationDate quantity! returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/update_submit#result: link note paid subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/user_pending_crypto_subscription_detail#request: externalUserId productId userId
      /merchant/subscription/user_pending_crypto_subscription_detail#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/user_subscription_detail#request: externalUserId productId userId
      /merchant/subscription/user_subscription_detail#result: addons:unibee.api.bean.PlanAddonDetail gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      /merchant/track/setup_segment#request: serverSideSecret! userPortalSecret!
      /merchant/track/setup_segment#result: ""
      /merchant/update#request: CompanyRegistryCode CompanyVatNumber address companyLogo companyName countryCode countryName email host phone timeZone
      /merchant/update#result: merchant:unibee.api.bean.Merchant
      /merchant/user/admin_note_list#request: count page userId!
      /merchant/user/admin_note_list#result: noteLists:unibee.api.bean.detail.UserAdminNoteDetail
      /merchant/user/change_email#request: externalUserId newEmail! userId
      /merchant/user/change_email#result: ""
      /merchant/user/change_gateway#request: gatewayId! gatewayPaymentType gatewayUserId paymentMethodId userId!
      /merchant/user/change_gateway#result: ""
      /merchant/user/clear_auto_charge_method#request: userId!
      /merchant/user/clear_auto_charge_method#result: ""
      /merchant/user/count#request: createTimeEnd createTimeStart
      /merchant/user/count#result: total
      /merchant/user/get#request: userId!
      /merchant/user/get#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/list#request: count createTimeEnd createTimeStart deleteInclude email firstName lastName page planIds sortField sortType status subStatus subscriptionId userId
      /merchant/user/list#result: total userAccounts:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/new#request: address email! externalUserId firstName language lastName password phone
      /merchant/user/new#result: user:unibee.api.bean.UserAccount
      /merchant/user/new_admin_note#request: note! userId!
      /merchant/user/new_admin_note#result: ""
      /merchant/user/resume_user#request: userId
      /merchant/user/resume_user#result: ""
      /merchant/user/search#request: searchKey
      /merchant/user/search#result: userAccounts:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/suspend_user#request: userId
      /merchant/user/suspend_user#result: ""
      /merchant/user/update#request: LinkedIn address city companyName countryCode countryName email externalUserId facebook firstName gatewayId gatewayPaymentType language lastName metadata otherSocialInfo paymentMethodId phone registrationNumber telegram tiktok type userId vATNumber weChat whatsApp zipCode
      /merchant/user/update#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/vat/country_list#request: ""
      /merchant/vat/country_list#result: vatCountryList:unibee.api.bean.VatCountryRate
      /merchant/vat/init_default_gateway#request: ""
      /merchant/vat/init_default_gateway#result: ""
      /merchant/vat/setup_gateway#request: IsDefault data! gatewayName!
      /merchant/vat/setup_gateway#result: data
      /merchant/vat/vat_number_validate#request: vatNumber!
      /merchant/vat/vat_number_validate#result: vatNumberValidate:unibee.api.bean.ValidResult
      /merchant/webhook/delete_endpoint#request: endpointId!
      /merchant/webhook/delete_endpoint#result: ""
      /merchant/webhook/endpoint_list#request: ""
      /merchant/webhook/endpoint_list#result: endpointList:unibee.api.bean.MerchantWebhookEndpoint
      /merchant/webhook/endpoint_log_list#request: count endpointId! page
      /merchant/webhook/endpoint_log_list#result: endpointLogList:unibee.api.bean.MerchantWebhookLog total
      /merchant/webhook/event_list#request: ""
      /merchant/webhook/event_list#result: eventList
      /merchant/webhook/new_endpoint#request: events url!
      /merchant/webhook/new_endpoint#result: ""
      /merchant/webhook/resend#request: logId!
      /merchant/webhook/resend#result: sendResult
      /merchant/webhook/update_endpoint#request: endpointId! events url!
      /merchant/webhook/update_endpoint#result: ""
      unibee.api.bean.CreditAccount: amount createTime currency currencyAmount exchangeRate id payoutEnable rechargeEnable totalDecrementAmount totalIncrementAmount type userId
      unibee.api.bean.CreditConfig: createTime currency description discountCodeExclusive exchangeRate id logo logoUrl merchantId metaData name payoutEnable previewDefaultUsed rechargeEnable recurring totalDecrementAmount totalIncrementAmount type
      unibee.api.bean.CreditConfigStatistics: id totalDecrementAmount totalIncrementAmount
      unibee.api.bean.CreditPayout: creditAmount currencyAmount exchangeRate
      unibee.api.bean.CreditRecharge: accountType createTime creditId currency description gatewayId id invoiceId name paidTime paymentAmount paymentId rechargeId rechargeStatus totalAmount totalRefundAmount userId
      unibee.api.bean.CreditTransaction: accountType bizId by createTime creditAmountAfter creditAmountBefore creditId currency deltaAmount deltaCurrencyAmount description exchangeRate id invoiceId merchantId name transactionId transactionType userId
      unibee.api.bean.Currency: Currency Scale Symbol
      unibee.api.bean.EmailLocalizationTemplate: content language title
      unibee.api.bean.EventMetricCharge: chargeAmount chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam currency currentValue graduatedStep:unibee.api.bean.MetricPlanChargeGraduatedStep planId totalChargeAmount unitAmount
      unibee.api.bean.ExternalDiscountParam: cycleLimit discountAmount discountPercentage endTime metadata recurring
      unibee.api.bean.GatewayCurrencyExchange: exchange_amount exchange_rate from_currency to_currency
      unibee.api.bean.Invoice: autoCharge billingCycleAnchor bizType countryCode createFrom creditAccount:unibee.api.bean.CreditAccount creditPayout:unibee.api.bean.CreditPayout cryptoAmount cryptoCurrency currency data dayUtilDue discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime id invoiceId invoiceName lines:unibee.api.bean.InvoiceItemSimplify link metadata originAmount partialCreditPaidAmount paymentId paymentLink periodEnd periodStart productName promoCreditAccount:unibee.api.bean.CreditAccount promoCreditDiscountAmount promoCreditPayout:unibee.api.bean.CreditPayout promoCreditTransaction:unibee.api.bean.CreditTransaction prorationDate prorationScale refundId sendNote sendStatus status subscriptionAmount subscriptionAmountExcludingTax subscriptionId taxAmount taxPercentage totalAmount totalAmountExcludingTax trialEnd userId userMetricChargeForInvoice:unibee.api.bean.UserMetricChargeInvoiceItemEntity vatNumber
      unibee.api.bean.InvoiceItemSimplify: amount amountExcludingTax currency description discountAmount metricCharge:unibee.api.bean.UserMetricChargeInvoiceItem name originAmount originUnitAmountExcludeTax pdfDescription periodEnd periodStart plan:unibee.api.bean.Plan proration quantity tax taxPercentage unitAmountExcludingTax
      unibee.api.bean.Merchant: CompanyRegistryCode CompanyVatNumber address companyLogo companyName countryCode countryName createTime email homeUrl host id location name phone timeZone type userId
      unibee.api.bean.MerchantCountryConfig: countryCode merchantId name
      unibee.api.bean.MerchantDiscountCode: advance billingType code createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted merchantId metadata name planApplyType planIds quantity startTime status upgradeLongerOnly upgradeOnly userLimit userScope
      unibee.api.bean.MerchantEmailTemplate: createTime gatewayTemplateId id languageData:unibee.api.bean.EmailLocalizationTemplate localizationVersions:unibee.api.bean.MerchantLocalizationVersion merchantId status templateAttachName templateContent templateDescription templateName templateTitle updateTime
      unibee.api.bean.MerchantLocalizationEmailTemplate: activate attach localizations:unibee.api.bean.EmailLocalizationTemplate templateDescription templateName
      unibee.api.bean.MerchantLocalizationVersion: activate localizations:unibee.api.bean.EmailLocalizationTemplate versionId
      unibee.api.bean.MerchantMember: createTime email firstName id isBlankPasswd isOwner lastName merchantId mobile
      unibee.api.bean.MerchantMetric: aggregationProperty aggregationType code createTime gmtModify id merchantId metricDescription metricName type
      unibee.api.bean.MerchantMetricEvent: aggregationPropertyData aggregationPropertyInt aggregationPropertyString chargeInvoiceId createTime eventCharge:unibee.api.bean.EventMetricCharge externalEventId id merchantId metricId metricLimit subscriptionIds subscriptionPeriodEnd subscriptionPeriodStart used userId
      unibee.api.bean.MerchantRole: createTime id merchantId permissions:unibee.api.bean.MerchantRolePermission role
      unibee.api.bean.MerchantRolePermission: group permissions
      unibee.api.bean.MerchantVatRule: gatewayNames ignoreVatNumber taxPercentage validCountryCodes
      unibee.api.bean.MerchantWebhookEndpoint: createTime gmtModify id merchantId webhookEvents webhookUrl
      unibee.api.bean.MerchantWebhookLog: body createTime endpointId id mamo merchantId reconsumeCount requestId response webhookEvent webhookUrl
      unibee.api.bean.MetricPlanChargeGraduatedStep: endValue flatAmount perAmount startValue
      unibee.api.bean.NewUser: address city companyName countryCode email! externalUserId firstName language lastName phone registrationNumber type userName vatNumber zipCode
      unibee.api.bean.Payment: authorizeComment authorizeReason authorizeStatus autoCharge automatic balanceAmount billingReason cancelTime countryCode createTime currency externalPaymentId failureReason gasPayer gatewayCurrencyExchange:unibee.api.bean.GatewayCurrencyExchange gatewayId gatewayPaymentId gatewayPaymentType invoiceId lastError link merchantId metadata paidTime paymentAmount paymentId refundAmount returnUrl status subscriptionId totalAmount userId
      unibee.api.bean.PaymentItem: amount bizType createTime currency description id invoiceId merchantId name paymentId quantity status subscriptionId uniqueId unitAmount userId
      unibee.api.bean.PaymentMethod: data id isDefault type
      unibee.api.bean.Plan: amount bindingAddonIds bindingOnetimeAddonIds cancelAtTrialEnd checkoutUrl createTime currency description disableAutoCharge externalPlanId extraMetricData gasPayer homeUrl id imageUrl internalName intervalCount intervalUnit merchantId metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam planName productId publishStatus status taxPercentage trialAmount trialDemand trialDurationTime type
      unibee.api.bean.PlanAddonDetail: addonPlan:unibee.api.bean.Plan quantity
      unibee.api.bean.PlanAddonParam: addonPlanId quantity
      unibee.api.bean.PlanMetricLimitParam: metricId! metricLimit!
      unibee.api.bean.PlanMetricMeteredChargeParam: chargeType graduatedAmounts:unibee.api.bean.MetricPlanChargeGraduatedStep metricId standardAmount standardStartValue
      unibee.api.bean.PlanProductParam: description name
      unibee.api.bean.Product: createTime description homeUrl id imageUrl isDeleted merchantId metaData productName status
      unibee.api.bean.Refund: countryCode createTime currency externalRefundId gatewayCurrencyExchange:unibee.api.bean.GatewayCurrencyExchange gatewayId gatewayRefundId invoiceId merchantId metadata paymentId refundAmount refundComment refundCommentExplain refundId refundTime returnUrl status subscriptionId type userId
      unibee.api.bean.Sender: address name
      unibee.api.bean.Subscription: addonData amount billingCycleAnchor cancelAtPeriodEnd cancelOrExpireTime cancelReason countryCode createTime currency currentPeriodEnd currentPeriodPaid currentPeriodStart defaultPaymentMethodId dunningTime externalSubscriptionId features firstPaidTime gasPayer gatewayId gatewayStatus id lastUpdateTime latestInvoiceId link merchantId metadata originalPeriodEnd pendingUpdateId planId productId quantity returnUrl status subscriptionId taskTime taxPercentage testClock trialEnd type userId vatNumber
      unibee.api.bean.SubscriptionConfig: downgradeEffectImmediately fiatExchangeApiKey gatewayVATRule incompleteExpireTime invoiceEmail invoicePdfGenerate showZeroInvoice tryAutomaticPaymentBeforePeriodEnd upgradeProration
      unibee.api.bean.SubscriptionOnetimeAddon: addonId createTime id isDeleted metadata paymentId paymentLink quantity status subscriptionId
      unibee.api.bean.UserAccount: address avatarUrl billingType birthday city companyName countryCode countryName createTime custom email externalUserId facebook firstName gatewayId gatewayPaymentType gender id isRisk isSpecial language lastLoginAt lastName linkedIn merchantId metadata mobile otherSocialInfo paymentMethod phone profession recurringAmount registrationNumber school status subscriptionId subscriptionName subscriptionStatus taxPercentage telegram tikTok timeZone type userName vATNumber version weChat whatsAPP zipCode
      unibee.api.bean.UserMetricChargeInvoiceItem: CurrentUsedValue chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam description maxEventId metricId! minEventId name totalChargeAmount
      unibee.api.bean.UserMetricChargeInvoiceItemEntity: meteredChargeStats:unibee.api.bean.UserMetricChargeInvoiceItem recurringChargeStats:unibee.api.bean.UserMetricChargeInvoiceItem
      unibee.api.bean.ValidResult: companyAddress companyName countryCode valid validateMessage vatNumber
      unibee.api.bean.VatCountryRate: countryCode countryName gateway id isEU mamo standardTaxPercentage vatSupport
      unibee.api.bean.detail.CreditAccountDetail: amount createTime currency currencyAmount exchangeRate id totalDecrementAmount totalIncrementAmount type user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.CreditTransactionDetail: accountType adminMember:unibee.api.bean.MerchantMember bizId by createTime creditAccount:unibee.api.bean.CreditAccount creditAmountAfter creditAmountBefore currency deltaAmount deltaCurrencyAmount description exchangeRate id invoiceId merchantId name transactionId transactionType user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.Gateway: IsSetupFinished archive autoChargeEnabled bank:unibee.api.bean.detail.GatewayBank countryConfig createTime currency currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange currencyExchangeEnabled description displayName gatewayIcons gatewayId gatewayKey gatewayLogo gatewayName gatewayPaymentTypes:unibee.internal.interface.GatewayPaymentType gatewaySecret gatewayType gatewayWebhookIntegrationLink gatewayWebsiteLink minimumAmount name privateSecretName publicKeyName setupGatewayPaymentTypes:unibee.internal.interface.GatewayPaymentType sort subGateway subGatewayName webhookEndpointUrl webhookSecret
      unibee.api.bean.detail.GatewayBank: accountHolder! address! bic! iban!
      unibee.api.bean.detail.GatewayCurrencyExchange: exchange_rate from_currency to_currency
      unibee.api.bean.detail.GatewaySort: gatewayId gatewayName sort
      unibee.api.bean.detail.InvoiceDetail: autoCharge billingCycleAnchor bizType countryCode createFrom createTime cryptoAmount cryptoCurrency currency dayUtilDue discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime gateway:unibee.api.bean.detail.Gateway gatewayId gatewayInvoicePdf gatewayPaymentId gatewayPaymentType gatewayStatus gatewayUserId gmtCreate gmtModify id invoiceId invoiceName isDeleted lines:unibee.api.bean.InvoiceItemSimplify link merchant:unibee.api.bean.Merchant merchantId message metadata originAmount originalPaymentInvoice:unibee.api.bean.Invoice partialCreditPaidAmount payment:unibee.api.bean.Payment paymentId periodEnd periodStart productName promoCreditDiscountAmount promoCreditTransaction:unibee.api.bean.CreditTransaction prorationDate refund:unibee.api.bean.Refund refundId sendEmail sendNote sendPdf sendStatus status subscription:unibee.api.bean.Subscription subscriptionAmount subscriptionAmountExcludingTax subscriptionId subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail taxAmount taxPercentage totalAmount totalAmountExcludingTax trialEnd uniqueId userAccount:unibee.api.bean.UserAccount userId userMetricChargeForInvoice:unibee.api.bean.UserMetricChargeInvoiceItemEntity userSnapshot:unibee.api.bean.UserAccount vatNumber
      unibee.api.bean.detail.MerchantDiscountCodeDetail: advance billingType code createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted liveQuantity merchantId metadata name planApplyType planIds plans:unibee.api.bean.Plan quantity quantityUsed startTime status upgradeLongerOnly upgradeOnly userLimit userScope
      unibee.api.bean.detail.MerchantMemberDetail: MemberGroupPermission:unibee.api.bean.MerchantRolePermission MemberRoles:unibee.api.bean.MerchantRole createTime email firstName id isBlankPasswd isOwner lastName merchantId mobile status
      unibee.api.bean.detail.MerchantMetricEventDetail: aggregationPropertyData aggregationPropertyInt aggregationPropertyString chargeInvoice:unibee.api.bean.Invoice chargeInvoiceId chargeStatus createTime eventCharge:unibee.api.bean.EventMetricCharge externalEventId id merchantId merchantMetric:unibee.api.bean.MerchantMetric metricId metricLimit subscriptionIds subscriptionPeriodEnd subscriptionPeriodStart used user:unibee.api.bean.UserAccount userId
      unibee.api.bean.detail.MerchantMetricPlanChargeDetail: chargeType graduatedAmounts:unibee.api.bean.MetricPlanChargeGraduatedStep merchantMetric:unibee.api.bean.MerchantMetric metricId! standardAmount standardStartValue
      unibee.api.bean.detail.MerchantMetricPlanLimitDetail: createTime gmtModify id merchantId merchantMetric:unibee.api.bean.MerchantMetric metricId metricLimit planId
      unibee.api.bean.detail.MerchantOperationLogDetail: createTime discountCode id invoiceId member:unibee.api.bean.detail.MerchantMemberDetail memberId merchantId optAccount optAccountId optAccountType optContent optTarget planId subscriptionId userId
      unibee.api.bean.detail.MerchantUserDiscountCodeDetail: applyAmount code createTime currency id invoiceId merchantId paymentId plan:unibee.api.bean.Plan recurring status subscriptionId user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.PaymentDetail: gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.detail.InvoiceDetail payment:unibee.api.bean.Payment user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.PaymentTimelineDetail: autoCharge createTime currency externalTransactionId fullRefund gatewayId id invoiceId merchantId payment:unibee.api.bean.Payment paymentId refund:unibee.api.bean.Refund refundId status subscriptionId timelineType totalAmount transactionId userId
      unibee.api.bean.detail.PlanDetail: addonIds addons:unibee.api.bean.Plan metricMeteredCharge:unibee.api.bean.detail.MerchantMetricPlanChargeDetail metricPlanLimits:unibee.api.bean.detail.MerchantMetricPlanLimitDetail metricRecurringCharge:unibee.api.bean.detail.MerchantMetricPlanChargeDetail onetimeAddonIds onetimeAddons:unibee.api.bean.Plan plan:unibee.api.bean.Plan product:unibee.api.bean.Product
      unibee.api.bean.detail.PlanMetricLimitDetail: MerchantId MetricId PlanLimits:unibee.api.bean.detail.MerchantMetricPlanLimitDetail TotalLimit UserId aggregationProperty aggregationType code metricName type
      unibee.api.bean.detail.RefundDetail: payment:unibee.api.bean.Payment refund:unibee.api.bean.Refund user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionDetail: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail dayLeft discount:unibee.api.bean.MerchantDiscountCode gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionOnetimeAddonDetail: addon:unibee.api.bean.Plan addonId createTime id metadata payment:unibee.api.bean.Payment quantity status subscriptionId user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionPendingUpdateDetail: addonData addons:unibee.api.bean.PlanAddonDetail amount currency effectImmediate effectTime gatewayId gmtCreate gmtModify invoiceId link merchantId merchantMember:unibee.api.bean.detail.MerchantMemberDetail metadata note paid pendingUpdateId plan:unibee.api.bean.Plan planId prorationAmount quantity status subscriptionId updateAddonData updateAddons:unibee.api.bean.PlanAddonDetail updateAmount updateCurrency updatePlan:unibee.api.bean.Plan updatePlanId updateQuantity userId
      unibee.api.bean.detail.SubscriptionTimeLineDetail: addons:unibee.api.bean.PlanAddonDetail createTime currency gatewayId invoiceId merchantId paymentId periodEnd periodEndTime periodStart periodStartTime plan:unibee.api.bean.Plan planId quantity status subscriptionId uniqueId userId
      unibee.api.bean.detail.UserAccountDetail: address avatarUrl billingType birthday city companyName countryCode countryName createTime creditAccounts:unibee.api.bean.CreditAccount custom email externalUserId facebook firstName gateway:unibee.api.bean.detail.Gateway gatewayId gatewayPaymentType gender id isRisk isSpecial language lastLoginAt lastName linkedIn merchantId metadata mobile otherSocialInfo paymentMethod phone planId profession promoCreditAccounts:unibee.api.bean.CreditAccount recurringAmount registrationNumber school status subscriptionId subscriptionName subscriptionStatus taxPercentage telegram tikTok timeZone type userName vATNumber version weChat whatsAPP zipCode
      unibee.api.bean.detail.UserAdminNoteDetail: createTime id merchantMember:unibee.api.bean.detail.MerchantMemberDetail merchantMemberId note userAccount:unibee.api.bean.UserAccount userId
      unibee.api.bean.detail.UserMerchantMetricChargeStat: CurrentUsedValue chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam graduatedStep:unibee.api.bean.MetricPlanChargeGraduatedStep maxEventId merchantMetric:unibee.api.bean.MerchantMetric metricId! minEventId totalChargeAmount
      unibee.api.bean.detail.UserMerchantMetricLimitStat: CurrentUsedValue metricLimit:unibee.api.bean.detail.PlanMetricLimitDetail
      unibee.api.bean.detail.UserMetric: addons:unibee.api.bean.PlanAddonDetail description isPaid limitStats:unibee.api.bean.detail.UserMerchantMetricLimitStat meteredChargeStats:unibee.api.bean.detail.UserMerchantMetricChargeStat plan:unibee.api.bean.Plan product:unibee.api.bean.Product recurringChargeStats:unibee.api.bean.detail.UserMerchantMetricChargeStat subscription:unibee.api.bean.Subscription user:unibee.api.bean.UserAccount
      unibee.api.merchant.invoice.NewInvoiceItemParam: description name quantity unitAmountExcludingTax
      unibee.api.merchant.payment.Item: amount! amountExcludingTax currency description name quantity tax taxPercentage unitAmountExcludingTax
      unibee.api.merchant.search.PrecisionMatchObject: data id type
      unibee.api.merchant.subscription.AdminNoteRo: createTime email firstName id lastName mobile note subscriptionId userName
      unibee.internal.interface.GatewayPaymentType: autoCharge category countryName name paymentType
      unibee.internal.logic.middleware.license.License: isPaid license ownerEmail plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription version:unibee.internal.logic.middleware.license.MerchantVersion
      unibee.internal.logic.middleware.license.MerchantVersion: endTime expired isPaid name plan:unibee.internal.logic.middleware.license.Plan startTime
      unibee.internal.logic.middleware.license.Plan: amount bindingAddonIds bindingOnetimeAddonIds cancelAtTrialEnd createTime currency description externalPlanId extraMetricData gasPayer homeUrl id imageUrl intervalCount intervalUnit merchantId metadata planName productId publishStatus status taxPercentage trialAmount trialDemand trialDurationTime type
  - name: January 2026
    outline:
      /merchant/amount_multi_currencies_exchange#request: amount! currency!
      /merchant/amount_multi_currencies_exchange#result: multiCurrencyConfigs:unibee.api.bean.PlanMultiCurrency
      /merchant/auth/session_login#request: session!
      /merchant/auth/session_login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail return_url token
      /merchant/auth/sso/clear_totp#request: email! totpResumeCode!
      /merchant/auth/sso/clear_totp#result: ""
      /merchant/auth/sso/login#request: email! password! provider providerId totpCode
      /merchant/auth/sso/login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/loginOTP#request: email!
      /merchant/auth/sso/loginOTP#result: ""
      /merchant/auth/sso/loginOTPVerify#request: email! verificationCode!
      /merchant/auth/sso/loginOTPVerify#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/oauth/github#request: githubCode
      /merchant/auth/sso/oauth/github#result: sign userInfo:unibee.api.merchant.auth.GitHubUserInfo
      /merchant/auth/sso/oauth/google#request: googleCode redirectUri
      /merchant/auth/sso/oauth/google#result: sign userInfo:unibee.api.merchant.auth.GoogleUserInfo
      /merchant/auth/sso/oauth/login#request: email! totpCode
      /merchant/auth/sso/oauth/login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/oauth/members#request: ""
      /merchant/auth/sso/oauth/members#result: merchantMembers:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/auth/sso/oauth/register#request: companyName countryCode countryName email! firstName lastName metadata password phone userName
      /merchant/auth/sso/oauth/register#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/oauth/setup#request: email! newPassword setupToken!
      /merchant/auth/sso/oauth/setup#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/passwordForgetOTP#request: email!
      /merchant/auth/sso/passwordForgetOTP#result: ""
      /merchant/auth/sso/passwordForgetOTPVerify#request: email! newPassword! verificationCode!
      /merchant/auth/sso/passwordForgetOTPVerify#result: ""
      /merchant/auth/sso/passwordForgetTotpVerify#request: email! newPassword! totpCode!
      /merchant/auth/sso/passwordForgetTotpVerify#result: ""
      /merchant/auth/sso/passwordSetup#request: email! newPassword! setupToken!
      /merchant/auth/sso/passwordSetup#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/register#request: companyName countryCode countryName email! firstName! lastName! metadata password! phone userName
      /merchant/auth/sso/register#result: ""
      /merchant/auth/sso/register_email_check#request: email!
      /merchant/auth/sso/register_email_check#result: valid
      /merchant/auth/sso/registerVerify#request: email! verificationCode!
      /merchant/auth/sso/registerVerify#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/checkout/archive#request: checkoutId!
      /merchant/checkout/archive#result: ""
      /merchant/checkout/detail#request: checkoutId!
      /merchant/checkout/detail#result: merchantCheckout:unibee.api.bean.MerchantCheckout
      /merchant/checkout/edit_checkout#request: checkoutId! data description name stagingData
      /merchant/checkout/edit_checkout#result: merchantCheckout:unibee.api.bean.MerchantCheckout
      /merchant/checkout/get_link#request: checkoutId! planId!
      /merchant/checkout/get_link#result: link
      /merchant/checkout/list#request: SearchKey
      /merchant/checkout/list#result: merchantCheckouts:unibee.api.bean.MerchantCheckout
      /merchant/checkout/new_checkout#request: data description name stagingData
      /merchant/checkout/new_checkout#result: merchantCheckout:unibee.api.bean.MerchantCheckout
      /merchant/country_config_list#request: ""
      /merchant/country_config_list#result: configs:unibee.api.bean.MerchantCountryConfig
      /merchant/credit/config_list#request: currency types
      /merchant/credit/config_list#result: creditConfigs:unibee.api.bean.CreditConfig
      /merchant/credit/credit_account_list#request: count createTimeEnd createTimeStart email page sortField sortType userId
      /merchant/credit/credit_account_list#result: creditAccounts:unibee.api.bean.detail.CreditAccountDetail total
      /merchant/credit/credit_transaction_list#request: accountType! count createTimeEnd createTimeStart currency email page sortField sortType transactionTypes userId
      /merchant/credit/credit_transaction_list#result: creditTransactions:unibee.api.bean.detail.CreditTransactionDetail total
      /merchant/credit/detail#request: id!
      /merchant/credit/detail#result: creditAccount:unibee.api.bean.detail.CreditAccountDetail creditTransactions:unibee.api.bean.CreditTransaction
      /merchant/credit/edit_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring type!
      /merchant/credit/edit_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/edit_credit_account#request: id! payoutEnable rechargeEnable
      /merchant/credit/edit_credit_account#result: UserCreditAccount:unibee.api.bean.CreditAccount
      /merchant/credit/edit_promo_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring
      /merchant/credit/edit_promo_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/get_promo_config#request: currency
      /merchant/credit/get_promo_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/get_promo_config_statistics#request: currency
      /merchant/credit/get_promo_config_statistics#result: creditConfigStatistics:unibee.api.bean.CreditConfigStatistics
      /merchant/credit/new_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring type!
      /merchant/credit/new_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/new_credit_recharge#request: cancelUrl creditAccountId currency description gatewayId! name rechargeAmount! returnUrl userId
      /merchant/credit/new_credit_recharge#result: creditAccount:unibee.api.bean.CreditAccount creditRecharge:unibee.api.bean.CreditRecharge gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.Invoice link merchant:unibee.api.bean.Merchant paid payment:unibee.api.bean.Payment user:unibee.api.bean.UserAccount
      /merchant/credit/promo_credit_decrement#request: amount! currency! description name userId!
      /merchant/credit/promo_credit_decrement#result: UserPromoCreditAccount:unibee.api.bean.CreditAccount
      /merchant/credit/promo_credit_increment#request: amount! currency! description name userId!
      /merchant/credit/promo_credit_increment#result: UserPromoCreditAccount:unibee.api.bean.CreditAccount
      /merchant/discount/activate#request: id!
      /merchant/discount/activate#result: ""
      /merchant/discount/deactivate#request: id!
      /merchant/discount/deactivate#result: ""
      /merchant/discount/decrease_quantity#request: amount id!
      /merchant/discount/decrease_quantity#result: discountCode:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/delete#request: id!
      /merchant/discount/delete#result: ""
      /merchant/discount/detail#request: id!
      /merchant/discount/detail#result: discount:unibee.api.bean.detail.MerchantDiscountCodeDetail
      /merchant/discount/edit#request: advance billingType currency cycleLimit discountAmount discountPercentage discountType endTime id! metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/edit#result: discount:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/list#request: billingType code count createTimeEnd createTimeStart currency discountType page searchKey sortField sortType status
      /merchant/discount/list#result: discounts:unibee.api.bean.detail.MerchantDiscountCodeDetail total
      /merchant/discount/new#request: advance billingType! code! currency cycleLimit discountAmount discountPercentage discountType! endTime! metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime! upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/new#result: discount:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/plan_apply_preview#request: code! currency email externalPlanId isChangeToLongPlan isChangeToSameIntervalPlan isUpgrade planId
      /merchant/discount/plan_apply_preview#result: discountAmount discountCode:unibee.api.bean.MerchantDiscountCode failureReason valid
      /merchant/discount/quantity_increment#request: amount id!
      /merchant/discount/quantity_increment#result: discountCode:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/user_discount_list#request: count createTimeEnd createTimeStart email id! page planIds sortField sortType userIds
      /merchant/discount/user_discount_list#result: total userDiscounts:unibee.api.bean.detail.MerchantUserDiscountCodeDetail
      /merchant/edit_country_config#request: countryCode! name vatEnable
      /merchant/edit_country_config#result: ""
      /merchant/edit_totp_config#request: activate
      /merchant/edit_totp_config#result: ""
      /merchant/email/custom_localization_template_sync#request: templateData!:unibee.api.bean.MerchantLocalizationEmailTemplate versionEnable
      /merchant/email/custom_localization_template_sync#result: ""
      /merchant/email/email_sender_setup#request: address! name!
      /merchant/email/email_sender_setup#result: ""
      /merchant/email/gateway_setup#request: IsDefault data! gatewayName!
      /merchant/email/gateway_setup#result: data
      /merchant/email/history_list#request: count createTimeEnd createTimeStart email page searchKey sortField sortType status
      /merchant/email/history_list#result: emailHistories:unibee.api.bean.detail.MerchantEmailHistoryDetail emailHistoryStatistics:unibee.api.bean.detail.MerchantEmailHistoryStatistics total
      /merchant/email/send_email_to_user#request: attachInvoiceId content email! gatewayTemplateId subject variables
      /merchant/email/send_email_to_user#result: ""
      /merchant/email/send_template_email_to_user#request: attachInvoiceId templateName! userId! variables
      /merchant/email/send_template_email_to_user#result: ""
      /merchant/email/template_activate_localization_version#request: templateName versionId
      /merchant/email/template_activate_localization_version#result: ""
      /merchant/email/template_add_localization_version#request: localizations:unibee.api.bean.EmailLocalizationTemplate templateName versionName
      /merchant/email/template_add_localization_version#result: localizationVersion:unibee.api.bean.MerchantLocalizationVersion
      /merchant/email/template_delete_localization_version#request: templateName versionId
      /merchant/email/template_delete_localization_version#result: ""
      /merchant/email/template_edit_localization_version#request: localizations:unibee.api.bean.EmailLocalizationTemplate templateName versionId versionName
      /merchant/email/template_edit_localization_version#result: localizationVersion:unibee.api.bean.MerchantLocalizationVersion
      /merchant/email/template_list#request: ""
      /merchant/email/template_list#result: emailTemplateList:unibee.api.bean.MerchantEmailTemplate total
      /merchant/email/template_test_localization_version#request: email language templateName versionId
      /merchant/email/template_test_localization_version#result: ""
      /merchant/gateway/archive#request: gatewayId!
      /merchant/gateway/archive#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/detail#request: gatewayId gatewayName
      /merchant/gateway/detail#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/edit#request: companyIssuer:unibee.api.bean.detail.GatewayCompanyIssuer currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange displayName gatewayId! gatewayKey gatewayLogo gatewayPaymentTypes gatewaySecret metadata sort subGateway
      /merchant/gateway/edit#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/edit_country_config#request: countryConfig gatewayId!
      /merchant/gateway/edit_country_config#result: ""
      /merchant/gateway/edit_sort#request: gatewaySorts:unibee.api.bean.detail.GatewaySort
      /merchant/gateway/edit_sort#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/list#request: archive
      /merchant/gateway/list#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/restore#request: gatewayId!
      /merchant/gateway/restore#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/set_default#request: gatewayId!
      /merchant/gateway/set_default#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup#request: companyIssuer:unibee.api.bean.detail.GatewayCompanyIssuer currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange displayName gatewayIcons gatewayKey gatewayName! gatewayPaymentTypes gatewaySecret metadata sort subGateway
      /merchant/gateway/setup#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup_exchange_rate_api#request: exchangeRateApiKey
      /merchant/gateway/setup_exchange_rate_api#result: data
      /merchant/gateway/setup_list#request: ""
      /merchant/gateway/setup_list#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup_webhook#request: gatewayId! webhookSecret
      /merchant/gateway/setup_webhook#result: gatewayWebhookUrl
      /merchant/gateway/wire_transfer_edit#request: bank:unibee.api.bean.detail.GatewayBank currency! displayName gatewayIcons gatewayId! minimumAmount! sort
      /merchant/gateway/wire_transfer_edit#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/wire_transfer_setup#request: bank:unibee.api.bean.detail.GatewayBank currency! displayName gatewayIcons minimumAmount! sort
      /merchant/gateway/wire_transfer_setup#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/get#request: ""
      /merchant/get#result: Currency:unibee.api.bean.Currency MemberRoles:unibee.api.bean.MerchantRole TimeZone analyticsHost cloudFeatureAnalyticsEnabled defaultCurrency emailSender:unibee.api.bean.Sender env exchangeRateApiKey gateways:unibee.api.bean.detail.Gateway globalTOPTEnabled isOwner isProd merchant:unibee.api.bean.Merchant merchantMember:unibee.api.bean.detail.MerchantMemberDetail multiCurrencyConfigs:unibee.api.bean.MerchantMultiCurrencyConfig openApiHost openApiKey quickBooksCompanyName quickBooksLastSyncError quickBooksLastSynchronized segmentServerSideKey segmentUserPortalKey sendGridKey vatSenseKey
      /merchant/get_license#request: ""
      /merchant/get_license#result: APIRateLimit currentMemberCount license:unibee.internal.logic.middleware.license.License memberLimit merchant:unibee.api.bean.Merchant
      /merchant/get_license_update_url#request: cancelUrl planId returnUrl
      /merchant/get_license_update_url#result: url
      /merchant/integration/quickbooks/disconnection#request: ""
      /merchant/integration/quickbooks/disconnection#result: ""
      /merchant/integration/quickbooks/get_authorization_url#request: returnUrl
      /merchant/integration/quickbooks/get_authorization_url#result: authorizationUrl
      /merchant/invoice/cancel#request: invoiceId!
      /merchant/invoice/cancel#result: ""
      /merchant/invoice/clearPayment#request: invoiceId!
      /merchant/invoice/clearPayment#result: ""
      /merchant/invoice/credit_note/list#request: count createTimeEnd createTimeStart currency emails file gatewayIds page planIds searchKey sortField sortType status
      /merchant/invoice/credit_note/list#result: creditNotes:unibee.api.bean.detail.CreditNoteDetail total
      /merchant/invoice/delete#request: invoiceId!
      /merchant/invoice/delete#result: ""
      /merchant/invoice/detail#request: invoiceId!
      /merchant/invoice/detail#result: creditNotes:unibee.api.bean.detail.InvoiceDetail invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/edit#request: currency finish gatewayId invoiceId! lines:unibee.api.merchant.invoice.NewInvoiceItemParam name taxPercentage
      /merchant/invoice/edit#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/finish#request: daysUtilDue! invoiceId!
      /merchant/invoice/finish#result: invoice:unibee.api.bean.Invoice
      /merchant/invoice/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency deleteInclude firstName gatewayIds lastName page reportTimeEnd reportTimeStart sendEmail sortField sortType status type userId
      /merchant/invoice/list#result: invoices:unibee.api.bean.detail.InvoiceDetail total
      /merchant/invoice/mark_refund#request: invoiceId! reason! refundAmount! refundNo
      /merchant/invoice/mark_refund#result: refund:unibee.api.bean.Refund
      /merchant/invoice/mark_refund_success#request: invoiceId! reason
      /merchant/invoice/mark_refund_success#result: ""
      /merchant/invoice/mark_wire_transfer_success#request: invoiceId! reason transferNumber!
      /merchant/invoice/mark_wire_transfer_success#result: ""
      /merchant/invoice/new#request: currency! finish gatewayId lines:unibee.api.merchant.invoice.NewInvoiceItemParam name taxPercentage! userId!
      /merchant/invoice/new#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/pdf_generate#request: invoiceId! sendUserEmail
      /merchant/invoice/pdf_generate#result: ""
      /merchant/invoice/pdf_update#request: invoiceId! issueAddress issueCompanyName issueRegNumber issueVatNumber localizedCurrency localizedExchangeRate localizedExchangeRateDescription metadata sendUserEmail showDetailItem template
      /merchant/invoice/pdf_update#result: ""
      /merchant/invoice/reconvert_crypto_and_send_email#request: invoiceId!
      /merchant/invoice/reconvert_crypto_and_send_email#result: ""
      /merchant/invoice/refund#request: invoiceId! reason! refundAmount! refundNo
      /merchant/invoice/refund#result: refund:unibee.api.bean.Refund
      /merchant/invoice/send_email#request: invoiceId!
      /merchant/invoice/send_email#result: ""
      /merchant/member/clear_member_totp#request: memberId totpCode
      /merchant/member/clear_member_totp#result: ""
      /merchant/member/clear_oauth#request: provider!
      /merchant/member/clear_oauth#result: ""
      /merchant/member/confirm_totp_key#request: totpCode totpKey totpType
      /merchant/member/confirm_totp_key#result: ""
      /merchant/member/delete_totp_device#request: deviceIdentity memberId
      /merchant/member/delete_totp_device#result: deviceList:unibee.api.bean.MerchantMemberDevice
      /merchant/member/get_totp_key#request: totpType
      /merchant/member/get_totp_key#result: totpKey totpResumeCode totpType totpUrl
      /merchant/member/list#request: count createTimeEnd createTimeStart email page roleIds searchKey
      /merchant/member/list#result: merchantMembers:unibee.api.bean.detail.MerchantMemberDetail total
      /merchant/member/logout#request: ""
      /merchant/member/logout#result: ""
      /merchant/member/new_member#request: email! firstName lastName returnUrl roleIds!
      /merchant/member/new_member#result: ""
      /merchant/member/operation_log_list#request: count discountCode email firstName invoiceId lastName memberEmail memberFirstName memberLastName page planId subscriptionId
      /merchant/member/operation_log_list#result: merchantOperationLogs:unibee.api.bean.detail.MerchantOperationLogDetail total
      /merchant/member/passwordReset#request: newPassword! oldPassword!
      /merchant/member/passwordReset#result: ""
      /merchant/member/profile#request: ""
      /merchant/member/profile#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/reset_totp#request: totpCode
      /merchant/member/reset_totp#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/resume_member#request: memberId
      /merchant/member/resume_member#result: ""
      /merchant/member/suspend_member#request: memberId
      /merchant/member/suspend_member#result: ""
      /merchant/member/update#request: firstName lastName metadata mobile
      /merchant/member/update#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/update_member_role#request: memberId roleIds
      /merchant/member/update_member_role#result: ""
      /merchant/member/update_oauth#request: ""
      /merchant/member/update_oauth#result: ""
      /merchant/metric/delete#request: metricId!
      /merchant/metric/delete#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/detail#request: metricId!
      /merchant/metric/detail#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/edit#request: metaData metricDescription metricId! metricName! type unit
      /merchant/metric/edit#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/event/current_value#request: email externalUserId metricCode! productId userId
      /merchant/metric/event/current_value#result: currentValue
      /merchant/metric/event/delete#request: email externalEventId! externalUserId metricCode! userId
      /merchant/metric/event/delete#result: ""
      /merchant/metric/event/new#request: aggregationUniqueId aggregationValue email externalEventId! externalUserId metricCode! metricProperties productId userId
      /merchant/metric/event/new#result: merchantMetricEvent:unibee.api.bean.MerchantMetricEvent
      /merchant/metric/event_list#request: count createTimeEnd createTimeStart metricIds page sortField sortType userIds
      /merchant/metric/event_list#result: events:unibee.api.bean.detail.MerchantMetricEventDetail total
      /merchant/metric/list#request: count createTimeEnd createTimeStart page searchKey sortField sortType
      /merchant/metric/list#result: merchantMetrics:unibee.api.bean.MerchantMetric total
      /merchant/metric/new#request: aggregationProperty aggregationType code! metaData metricDescription metricName! type unit
      /merchant/metric/new#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/plan/limit/delete#request: metricPlanLimitId!
      /merchant/metric/plan/limit/delete#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/plan/limit/edit#request: metricLimit! metricPlanLimitId!
      /merchant/metric/plan/limit/edit#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/plan/limit/new#request: metricId! metricLimit! planId!
      /merchant/metric/plan/limit/new#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/user/metric#request: email externalUserId productId reloadCache userId
      /merchant/metric/user/metric#result: userMetric:unibee.api.bean.detail.UserMetric
      /merchant/metric/user/sub/metric#request: reloadCache subscriptionId
      /merchant/metric/user/sub/metric#result: userMetric:unibee.api.bean.detail.UserMetric
      /merchant/new_apikey#request: ""
      /merchant/new_apikey#result: apiKey
      /merchant/payment/cancel#request: paymentId!
      /merchant/payment/cancel#result: ""
      /merchant/payment/capture#request: externalCaptureId! paymentId!
      /merchant/payment/capture#result: ""
      /merchant/payment/detail#request: paymentId!
      /merchant/payment/detail#result: paymentDetail:unibee.api.bean.detail.PaymentDetail
      /merchant/payment/item/list#request: count page sortField sortType userId
      /merchant/payment/item/list#result: paymentItems:unibee.api.bean.PaymentItem total
      /merchant/payment/list#request: count countryCode currency email gatewayId page sortField sortType status userId
      /merchant/payment/list#result: paymentDetails:unibee.api.bean.detail.PaymentDetail total
      /merchant/payment/method_delete#request: gatewayId! paymentMethodId! userId!
      /merchant/payment/method_delete#result: ""
      /merchant/payment/method_get#request: gatewayId! paymentMethodId! userId!
      /merchant/payment/method_get#result: method:unibee.api.bean.PaymentMethod
      /merchant/payment/method_list#request: gatewayId! paymentId userId
      /merchant/payment/method_list#result: methodList:unibee.api.bean.PaymentMethod
      /merchant/payment/method_new#request: currency gatewayId! metadata redirectUrl subscriptionId type userId!
      /merchant/payment/method_new#result: method:unibee.api.bean.PaymentMethod url
      /merchant/payment/new#request: cancelUrl countryCode currency description email externalPaymentId externalUserId gasPayer gatewayId! gatewayPaymentType items:unibee.api.merchant.payment.Item metadata name paymentType paymentUIMode planId quantity redirectUrl sendInvoice totalAmount userId
      /merchant/payment/new#result: action externalPaymentId invoiceId link paymentId status
      /merchant/payment/refund/cancel#request: refundId!
      /merchant/payment/refund/cancel#result: ""
      /merchant/payment/refund/detail#request: refundId
      /merchant/payment/refund/detail#result: refundDetail:unibee.api.bean.detail.RefundDetail
      /merchant/payment/refund/list#request: currency email gatewayId paymentId! status userId
      /merchant/payment/refund/list#result: refundDetails:unibee.api.bean.detail.RefundDetail total
      /merchant/payment/refund/new#request: currency! externalRefundId! metadata paymentId! reason refundAmount!
      /merchant/payment/refund/new#result: externalRefundId paymentId refundId status
      /merchant/payment/timeline/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency gatewayIds page sortField sortType status timelineTypes userId
      /merchant/payment/timeline/list#result: paymentTimeLines:unibee.api.bean.detail.PaymentTimelineDetail total
      /merchant/plan/activate#request: externalPlanId planId
      /merchant/plan/activate#result: ""
      /merchant/plan/addons_binding#request: action! addonIds! onetimeAddonIds! planId!
      /merchant/plan/addons_binding#result: plan:unibee.api.bean.Plan
      /merchant/plan/archive#request: externalPlanId hardArchive planId
      /merchant/plan/archive#result: ""
      /merchant/plan/copy#request: externalPlanId planId
      /merchant/plan/copy#result: plan:unibee.api.bean.Plan
      /merchant/plan/delete#request: externalPlanId planId
      /merchant/plan/delete#result: ""
      /merchant/plan/detail#request: externalPlanId planId
      /merchant/plan/detail#result: plan:unibee.api.bean.detail.PlanDetail
      /merchant/plan/edit#request: addonIds amount cancelAtTrialEnd currency description externalPlanId gasPayer homeUrl imageUrl internalName intervalCount intervalUnit metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam multiCurrencies:unibee.api.bean.PlanMultiCurrency onetimeAddonIds planId! planName productDescription productId productName trialAmount trialDemand trialDurationTime
      /merchant/plan/edit#result: plan:unibee.api.bean.Plan
      /merchant/plan/list#request: count currency page planIds productIds publishStatus searchKey sortField sortType status type
      /merchant/plan/list#result: plans:unibee.api.bean.detail.PlanDetail total
      /merchant/plan/new#request: addonIds amount! cancelAtTrialEnd currency! description externalPlanId gasPayer homeUrl imageUrl internalName intervalCount intervalUnit metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam multiCurrencies:unibee.api.bean.PlanMultiCurrency onetimeAddonIds planName! productDescription productId productName trialAmount trialDemand trialDurationTime type
      /merchant/plan/new#result: plan:unibee.api.bean.Plan
      /merchant/plan/publish#request: externalPlanId planId
      /merchant/plan/publish#result: ""
      /merchant/plan/unpublished#request: externalPlanId planId
      /merchant/plan/unpublished#result: ""
      /merchant/product/activate#request: productId!
      /merchant/product/activate#result: ""
      /merchant/product/copy#request: productId!
      /merchant/product/copy#result: product:unibee.api.bean.Product
      /merchant/product/delete#request: productId!
      /merchant/product/delete#result: ""
      /merchant/product/detail#request: productId!
      /merchant/product/detail#result: product:unibee.api.bean.Product
      /merchant/product/edit#request: description homeUrl imageUrl metadata productId! productName status
      /merchant/product/edit#result: product:unibee.api.bean.Product
      /merchant/product/inactivate#request: productId!
      /merchant/product/inactivate#result: ""
      /merchant/product/list#request: count page sortField sortType status
      /merchant/product/list#result: products:unibee.api.bean.Product total
      /merchant/product/new#request: description homeUrl imageUrl metadata productName status
      /merchant/product/new#result: product:unibee.api.bean.Product
      /merchant/role/delete#request: id!
      /merchant/role/delete#result: ""
      /merchant/role/edit#request: id! permissions!:unibee.api.bean.MerchantRolePermission role!
      /merchant/role/edit#result: ""
      /merchant/role/list#request: ""
      /merchant/role/list#result: merchantRoles:unibee.api.bean.MerchantRole total
      /merchant/role/new#request: permissions!:unibee.api.bean.MerchantRolePermission role!
      /merchant/role/new#result: ""
      /merchant/search/key_search#request: searchKey
      /merchant/search/key_search#result: matchInvoice:unibee.api.bean.Invoice matchUserAccounts:unibee.api.bean.detail.UserAccountDetail precisionMatchObject:unibee.api.merchant.search.PrecisionMatchObject
      /merchant/session/new_session#request: address cancelUrl email! externalUserId firstName lastName password phone returnUrl
      /merchant/session/new_session#result: clientSession clientToken email externalUserId url userId
      /merchant/session/user_sub_update_url#request: cancelUrl email externalUserId planId productId returnUrl userId vatCountryCode
      /merchant/session/user_sub_update_url#result: url
      /merchant/setup_multi_currencies#request: multiCurrencyConfigs:unibee.api.bean.MerchantMultiCurrencyConfig
      /merchant/setup_multi_currencies#result: multiCurrencyConfigs:unibee.api.bean.MerchantMultiCurrencyConfig
      /merchant/subscription/active_subscription_import#request: billingCycleAnchor countryCode createTime currentPeriodEnd currentPeriodStart email expectedTotalAmount externalPlanId externalSubscriptionId externalUserId features firstPaidTime gateway metadata planId quantity taxPercentage vatNumber
      /merchant/subscription/active_subscription_import#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/active_temporarily#request: expireTime! subscriptionId!
      /merchant/subscription/active_temporarily#result: ""
      /merchant/subscription/add_new_trial_start#request: appendTrialEndHour! subscriptionId!
      /merchant/subscription/add_new_trial_start#result: ""
      /merchant/subscription/admin_note_list#request: count page subscriptionId!
      /merchant/subscription/admin_note_list#result: noteLists:unibee.api.merchant.subscription.AdminNoteRo
      /merchant/subscription/apply_subscription_next_invoice#request: applyPromoCreditAmount discountCode externalUserId productId subscriptionId userId
      /merchant/subscription/apply_subscription_next_invoice#result: invoice:unibee.api.bean.Invoice subscription:unibee.api.bean.Subscription subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/cancel#request: invoiceNow productId prorate reason subscriptionId userId
      /merchant/subscription/cancel#result: ""
      /merchant/subscription/cancel_at_period_end#request: productId subscriptionId userId
      /merchant/subscription/cancel_at_period_end#result: ""
      /merchant/subscription/cancel_last_cancel_at_period_end#request: productId subscriptionId userId
      /merchant/subscription/cancel_last_cancel_at_period_end#result: ""
      /merchant/subscription/change_gateway#request: gatewayId! paymentMethodId subscriptionId!
      /merchant/subscription/change_gateway#result: ""
      /merchant/subscription/config#request: ""
      /merchant/subscription/config#result: config:unibee.api.bean.SubscriptionConfig
      /merchant/subscription/config/update#request: downgradeEffectImmediately gatewayVATRule:unibee.api.bean.MerchantVatRule incompleteExpireTime invoiceEmail showZeroInvoice tryAutomaticPaymentBeforePeriodEnd upgradeProration
      /merchant/subscription/config/update#result: config:unibee.api.bean.SubscriptionConfig
      /merchant/subscription/create_preview#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount currency discountCode email externalUserId freeInInitialPeriod gatewayId gatewayPaymentType planId! quantity taxPercentage trialEnd user:unibee.api.bean.NewUser userId vatCountryCode vatNumber
      /merchant/subscription/create_preview#result: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage email gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.Invoice originAmount otherActiveSubscriptionId otherPendingCryptoSubscription:unibee.api.bean.detail.SubscriptionDetail plan:unibee.api.bean.Plan quantity subscriptionAmountExcludingTax taxAmount taxPercentage totalAmount trialEnd userId vatCountryCode vatCountryName vatNumber vatNumberValidate:unibee.api.bean.ValidResult vatNumberValidateMessage
      /merchant/subscription/create_submit#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount cancelUrl confirmCurrency confirmTotalAmount currency discount:unibee.api.bean.ExternalDiscountParam discountCode email externalUserId freeInInitialPeriod gatewayId gatewayPaymentType metadata paymentMethodId paymentUIMode planId! productData:unibee.api.bean.PlanProductParam quantity returnUrl startIncomplete taxPercentage trialEnd user:unibee.api.bean.NewUser userId vatCountryCode vatNumber
      /merchant/subscription/create_submit#result: action invoiceId link otherPendingCryptoSubscription:unibee.api.bean.detail.SubscriptionDetail paid paymentId subscription:unibee.api.bean.Subscription token user:unibee.api.bean.UserAccount
      /merchant/subscription/detail#request: subscriptionId!
      /merchant/subscription/detail#result: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      /merchant/subscription/history_subscription_import#request: countryCode currentPeriodEnd currentPeriodStart email externalPlanId externalSubscriptionId externalUserId gateway metadata planId quantity taxPercentage totalAmount
      /merchant/subscription/history_subscription_import#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/list#request: Email amountEnd amountStart count createTimeEnd createTimeStart currency externalUserId page planIds productIds sortField sortType status userId
      /merchant/subscription/list#result: subscriptions:unibee.api.bean.detail.SubscriptionDetail total
      /merchant/subscription/metadata_update#request: metadata subscriptionId
      /merchant/subscription/metadata_update#result: ""
      /merchant/subscription/new_admin_note#request: note! subscriptionId!
      /merchant/subscription/new_admin_note#result: ""
      /merchant/subscription/new_onetime_addon_payment#request: addonId! applyPromoCredit applyPromoCreditAmount cancelUrl currency discountAmount discountCode discountPercentage gatewayId gatewayPaymentType metadata quantity! returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/new_onetime_addon_payment#result: invoice:unibee.api.bean.Invoice link paid subscriptionOnetimeAddon:unibee.api.bean.SubscriptionOnetimeAddon
      /merchant/subscription/new_onetime_addon_preview#request: addonId! applyPromoCredit applyPromoCreditAmount currency discountAmount discountCode discountPercentage gatewayId gatewayPaymentType metadata quantity! subscriptionId taxPercentage userId
      /merchant/subscription/new_onetime_addon_preview#result: addon:unibee.api.bean.Plan applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount email invoice:unibee.api.bean.Invoice originAmount quantity taxAmount taxPercentage totalAmount userId vatNumber
      /merchant/subscription/onetime_addon_purchase_list#request: count page userId!
      /merchant/subscription/onetime_addon_purchase_list#result: subscriptionOnetimeAddons:unibee.api.bean.detail.SubscriptionOnetimeAddonDetail
      /merchant/subscription/payment/new#request: cancelUrl countryCode currency description email externalPaymentId externalUserId gasPayer gatewayId! items:unibee.api.merchant.payment.Item metadata name planId redirectUrl totalAmount userId
      /merchant/subscription/payment/new#result: action externalPaymentId link paymentId status
      /merchant/subscription/pending_update_detail#request: subscriptionPendingUpdateId!
      /merchant/subscription/pending_update_detail#result: SubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/pending_update_list#request: count page sortField sortType subscriptionId!
      /merchant/subscription/pending_update_list#result: subscriptionPendingUpdateDetails:unibee.api.bean.detail.SubscriptionPendingUpdateDetail total
      /merchant/subscription/preview_subscription_next_invoice#request: externalUserId productId subscriptionId userId
      /merchant/subscription/preview_subscription_next_invoice#result: invoice:unibee.api.bean.Invoice subscription:unibee.api.bean.Subscription subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/renew#request: applyPromoCredit applyPromoCreditAmount cancelUrl discount:unibee.api.bean.ExternalDiscountParam discountCode gatewayId gatewayPaymentType manualPayment metadata paymentUIMode productData:unibee.api.bean.PlanProductParam productId returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/renew#result: action invoiceId link paid paymentId subscription:unibee.api.bean.Subscription
      /merchant/subscription/timeline_list#request: count page sortField sortType userId
      /merchant/subscription/timeline_list#result: subscriptionTimeLines:unibee.api.bean.detail.SubscriptionTimeLineDetail total
      /merchant/subscription/update_preview#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount discountCode effectImmediate gatewayId newPlanId! quantity subscriptionId!
      /merchant/subscription/update_preview#result: applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage invoice:unibee.api.bean.Invoice nextPeriodInvoice:unibee.api.bean.Invoice originAmount prorationDate totalAmount
      /merchant/subscription/update_submit#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount cancelUrl confirmCurrency confirmTotalAmount discount:unibee.api.bean.ExternalDiscountParam discountCode effectImmediate gatewayId gatewayPaymentType manualPayment metadata newPlanId! paymentUIMode productData:unibee.api.bean.PlanProductParam prorationDate quantity! returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/update_submit#result: action invoiceId link note paid paymentId subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/user_pending_crypto_subscription_detail#request: externalUserId productId userId
      /merchant/subscription/user_pending_crypto_subscription_detail#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/user_subscription_detail#request: externalUserId productId userId
      /merchant/subscription/user_subscription_detail#result: addons:unibee.api.bean.PlanAddonDetail gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      /merchant/track/setup_segment#request: serverSideSecret! userPortalSecret!
      /merchant/track/setup_segment#result: ""
      /merchant/update#request: address companyLogo companyName companyRegistryCode companyVatNumber countryCode countryName email host phone timeZone
      /merchant/update#result: merchant:unibee.api.bean.Merchant
      /merchant/user/admin_note_list#request: count page userId!
      /merchant/user/admin_note_list#result: noteLists:unibee.api.bean.detail.UserAdminNoteDetail
      /merchant/user/change_email#request: externalUserId newEmail! userId
      /merchant/user/change_email#result: ""
      /merchant/user/change_gateway#request: gatewayId! gatewayPaymentType gatewayUserId paymentMethodId userId!
      /merchant/user/change_gateway#result: ""
      /merchant/user/clear_auto_charge_method#request: userId!
      /merchant/user/clear_auto_charge_method#result: ""
      /merchant/user/count#request: createTimeEnd createTimeStart
      /merchant/user/count#result: total
      /merchant/user/get#request: userId!
      /merchant/user/get#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/list#request: count createTimeEnd createTimeStart deleteInclude email externalUserId firstName gatewayIds lastName page planIds sortField sortType status subStatus subscriptionId userId
      /merchant/user/list#result: total userAccounts:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/new#request: address email! externalUserId firstName language lastName password phone
      /merchant/user/new#result: user:unibee.api.bean.UserAccount
      /merchant/user/new_admin_note#request: note! userId!
      /merchant/user/new_admin_note#result: ""
      /merchant/user/resume_user#request: userId
      /merchant/user/resume_user#result: ""
      /merchant/user/search#request: searchKey
      /merchant/user/search#result: userAccounts:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/suspend_user#request: userId
      /merchant/user/suspend_user#result: ""
      /merchant/user/update#request: LinkedIn address city companyName countryCode countryName email externalUserId facebook firstName gatewayId gatewayPaymentType language lastName metadata otherSocialInfo paymentMethodId phone registrationNumber telegram tiktok type userId vATNumber weChat whatsApp zipCode
      /merchant/user/update#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/vat/country_list#request: ""
      /merchant/vat/country_list#result: vatCountryList:unibee.api.bean.VatCountryRate
      /merchant/vat/init_default_gateway#request: ""
      /merchant/vat/init_default_gateway#result: ""
      /merchant/vat/setup_gateway#request: IsDefault data! gatewayName!
      /merchant/vat/setup_gateway#result: data
      /merchant/vat/vat_number_validate#request: vatNumber!
      /merchant/vat/vat_number_validate#result: vatNumberValidate:unibee.api.bean.ValidResult
      /merchant/vat/vat_number_validate_history#request: count countryCode createTimeEnd createTimeStart page searchKey sortField sortType status validateGateway vatNumber
      /merchant/vat/vat_number_validate_history#result: numberValidateHistoryList:unibee.api.bean.MerchantVatNumberVerifyHistory total
      /merchant/vat/vat_number_validate_history_activate#request: companyAddress companyName countryCode historyId
      /merchant/vat/vat_number_validate_history_activate#result: ""
      /merchant/vat/vat_number_validate_history_deactivate#request: historyId
      /merchant/vat/vat_number_validate_history_deactivate#result: ""
      /merchant/webhook/delete_endpoint#request: endpointId!
      /merchant/webhook/delete_endpoint#result: ""
      /merchant/webhook/endpoint_list#request: ""
      /merchant/webhook/endpoint_list#result: endpointList:unibee.api.bean.MerchantWebhookEndpoint
      /merchant/webhook/endpoint_log_list#request: count endpointId! page
      /merchant/webhook/endpoint_log_list#result: endpointLogList:unibee.api.bean.MerchantWebhookLog total
      /merchant/webhook/event_list#request: ""
      /merchant/webhook/event_list#result: eventList
      /merchant/webhook/get_webhook_secret#request: ""
      /merchant/webhook/get_webhook_secret#result: secret
      /merchant/webhook/new_endpoint#request: events url!
      /merchant/webhook/new_endpoint#result: ""
      /merchant/webhook/resend#request: logId!
      /merchant/webhook/resend#result: sendResult
      /merchant/webhook/update_endpoint#request: endpointId! events url!
      /merchant/webhook/update_endpoint#result: ""
      unibee.api.bean.CreditAccount: amount createTime currency currencyAmount exchangeRate id payoutEnable rechargeEnable totalDecrementAmount totalIncrementAmount type userId
      unibee.api.bean.CreditConfig: createTime currency description discountCodeExclusive exchangeRate id logo logoUrl merchantId metaData name payoutEnable previewDefaultUsed rechargeEnable recurring totalDecrementAmount totalIncrementAmount type
      unibee.api.bean.CreditConfigStatistics: id totalDecrementAmount totalIncrementAmount
      unibee.api.bean.CreditPayout: creditAmount currencyAmount exchangeRate
      unibee.api.bean.CreditRecharge: accountType createTime creditId currency description gatewayId id invoiceId name paidTime paymentAmount paymentId rechargeId rechargeStatus totalAmount totalRefundAmount userId
      unibee.api.bean.CreditTransaction: accountType bizId by createTime creditAmountAfter creditAmountBefore creditId currency deltaAmount deltaCurrencyAmount description exchangeRate id invoiceId merchantId name transactionId transactionType userId
      unibee.api.bean.Currency: Currency Scale Symbol
      unibee.api.bean.EmailLocalizationTemplate: content language title
      unibee.api.bean.EventMetricCharge: chargeAmount chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam currency currentValue graduatedStep:unibee.api.bean.MetricPlanChargeGraduatedStep planId totalChargeAmount unitAmount
      unibee.api.bean.ExternalDiscountParam: cycleLimit discountAmount discountPercentage endTime metadata recurring
      unibee.api.bean.GatewayCurrencyExchange: exchange_amount exchange_rate from_currency to_currency
      unibee.api.bean.GroupPlanIntervalSelector: intervalCount intervalUnit
      unibee.api.bean.GroupPlanSelector: currency groupPlanIntervalSelector:unibee.api.bean.GroupPlanIntervalSelector type
      unibee.api.bean.Invoice: PaymentMethodId autoCharge billingCycleAnchor bizType countryCode createFrom creditAccount:unibee.api.bean.CreditAccount creditPayout:unibee.api.bean.CreditPayout cryptoAmount cryptoCurrency currency data dayUtilDue discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime id invoiceId invoiceName lines:unibee.api.bean.InvoiceItemSimplify link metadata originAmount partialCreditPaidAmount paymentId paymentLink paymentType periodEnd periodStart planSnapshot:unibee.api.bean.InvoicePlanSnapshot productName promoCreditAccount:unibee.api.bean.CreditAccount promoCreditDiscountAmount promoCreditPayout:unibee.api.bean.CreditPayout promoCreditTransaction:unibee.api.bean.CreditTransaction prorationDate prorationScale refundId sendNote sendStatus status subscriptionAmount subscriptionAmountExcludingTax subscriptionId taxAmount taxPercentage totalAmount totalAmountExcludingTax trialEnd userId userMetricChargeForInvoice:unibee.api.bean.UserMetricChargeInvoiceItemEntity vatNumber
      unibee.api.bean.InvoiceItemSimplify: amount amountExcludingTax currency description discountAmount metricCharge:unibee.api.bean.UserMetricChargeInvoiceItem name originAmount originUnitAmountExcludeTax pdfDescription periodEnd periodStart plan:unibee.api.bean.Plan proration quantity tax taxPercentage unitAmountExcludingTax
      unibee.api.bean.InvoicePlanSnapshot: addons:unibee.api.bean.PlanAddonDetail autoCharge chargeType plan:unibee.api.bean.Plan previousAddons:unibee.api.bean.PlanAddonDetail previousPlan:unibee.api.bean.Plan
      unibee.api.bean.Merchant: address companyLogo companyName companyRegistryCode companyVatNumber countryCode countryName createTime email homeUrl host id location name phone timeZone type userId
      unibee.api.bean.MerchantCheckout: createTime data description id isDefault merchantId name stagingData updateTime
      unibee.api.bean.MerchantCountryConfig: countryCode merchantId name
      unibee.api.bean.MerchantCurrencyConfig: autoExchange currency exchangeRate
      unibee.api.bean.MerchantDiscountCode: advance billingType code createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted merchantId metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime status upgradeLongerOnly upgradeOnly userLimit userScope
      unibee.api.bean.MerchantEmailTemplate: VariableGroups:unibee.api.bean.TemplateVariableGroup createTime gatewayTemplateId id languageData:unibee.api.bean.EmailLocalizationTemplate localizationVersions:unibee.api.bean.MerchantLocalizationVersion merchantId status templateAttachName templateContent templateDescription templateName templateTitle updateTime
      unibee.api.bean.MerchantLocalizationEmailTemplate: activate attach localizations:unibee.api.bean.EmailLocalizationTemplate templateDescription templateName
      unibee.api.bean.MerchantLocalizationVersion: activate localizations:unibee.api.bean.EmailLocalizationTemplate versionId versionName
      unibee.api.bean.MerchantMember: createTime email firstName id isBlankPasswd isOwner lastName merchantId metadata mobile oauthAccounts:unibee.api.bean.Oauth totpType
      unibee.api.bean.MerchantMemberDevice: currentDevice identity ipAddress lastActiveTime lastLoginTime lastTotpVerificationTime name status
      unibee.api.bean.MerchantMetric: aggregationProperty aggregationType archived code createTime gmtModify id merchantId metaData metricDescription metricName type unit
      unibee.api.bean.MerchantMetricEvent: aggregationPropertyData aggregationPropertyInt aggregationPropertyString chargeInvoiceId createTime eventCharge:unibee.api.bean.EventMetricCharge externalEventId id merchantId metricId metricLimit subscriptionIds subscriptionPeriodEnd subscriptionPeriodStart used userId
      unibee.api.bean.MerchantMultiCurrencyConfig: currencyConfigs:unibee.api.bean.MerchantCurrencyConfig defaultCurrency lastUpdateTime name
      unibee.api.bean.MerchantRole: createTime id merchantId permissions:unibee.api.bean.MerchantRolePermission role
      unibee.api.bean.MerchantRolePermission: group permissions
      unibee.api.bean.MerchantVatNumberVerifyHistory: companyAddress companyName countryCode createTime id manualValidate merchantId status validateGateway validateMessage vatNumber
      unibee.api.bean.MerchantVatRule: gatewayNames ignoreVatNumber taxPercentage validCountryCodes
      unibee.api.bean.MerchantWebhookEndpoint: createTime gmtModify id merchantId webhookEvents webhookUrl
      unibee.api.bean.MerchantWebhookLog: body createTime endpointId id mamo merchantId reconsumeCount requestId response webhookEvent webhookUrl
      unibee.api.bean.MetricPlanChargeGraduatedStep: endValue flatAmount perAmount startValue
      unibee.api.bean.MetricPlanChargeLine: amount flatAmount quantity step unitAmount
      unibee.api.bean.NewUser: address city companyName countryCode email! externalUserId firstName language lastName phone registrationNumber state type userName vatNumber zipCode
      unibee.api.bean.Oauth: email emailVerified image name provider providerId
      unibee.api.bean.Payment: action authorizeComment authorizeReason authorizeStatus autoCharge automatic balanceAmount billingReason cancelTime countryCode createTime cryptoAmount cryptoCurrency currency externalPaymentId failureReason gasPayer gatewayCurrencyExchange:unibee.api.bean.GatewayCurrencyExchange gatewayId gatewayPaymentId gatewayPaymentType invoiceId lastError link merchantId metadata paidTime paymentAmount paymentId refundAmount returnUrl status subscriptionId totalAmount userId
      unibee.api.bean.PaymentItem: amount bizType createTime currency description id invoiceId merchantId name paymentId quantity status subscriptionId uniqueId unitAmount userId
      unibee.api.bean.PaymentMethod: data id isDefault type
      unibee.api.bean.Plan: amount bindingAddonIds bindingOnetimeAddonIds cancelAtTrialEnd checkoutUrl createTime currency description disableAutoCharge externalPlanId extraMetricData gasPayer homeUrl id imageUrl internalName intervalCount intervalUnit merchantId metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam multiCurrencies:unibee.api.bean.PlanMultiCurrency planName productId publishStatus status taxPercentage trialAmount trialDemand trialDurationTime type
      unibee.api.bean.PlanAddonDetail: addonPlan:unibee.api.bean.Plan quantity
      unibee.api.bean.PlanAddonParam: addonPlanId quantity
      unibee.api.bean.PlanMetricLimitParam: metricId! metricLimit!
      unibee.api.bean.PlanMetricMeteredChargeParam: chargeType graduatedAmounts:unibee.api.bean.MetricPlanChargeGraduatedStep metricId standardAmount standardStartValue
      unibee.api.bean.PlanMultiCurrency: amount autoExchange currency disable exchangeRate
      unibee.api.bean.PlanProductParam: description name
      unibee.api.bean.Product: createTime description homeUrl id imageUrl isDeleted merchantId metaData productName status
      unibee.api.bean.Refund: countryCode createTime currency externalRefundId gatewayCurrencyExchange:unibee.api.bean.GatewayCurrencyExchange gatewayId gatewayRefundId invoiceId merchantId metadata paymentId refundAmount refundComment refundCommentExplain refundId refundTime returnUrl status subscriptionId type userId
      unibee.api.bean.Sender: address name
      unibee.api.bean.Subscription: addonData amount billingCycleAnchor cancelAtPeriodEnd cancelOrExpireTime cancelReason countryCode createTime currency currentPeriodEnd currentPeriodPaid currentPeriodStart defaultPaymentMethodId dunningTime externalSubscriptionId features firstPaidTime gasPayer gatewayId gatewayStatus id lastUpdateTime latestInvoiceId link merchantId metadata originalPeriodEnd pendingUpdateId planId productId quantity returnUrl status subscriptionId taskTime taxPercentage testClock trialEnd type userId vatNumber
      unibee.api.bean.SubscriptionConfig: downgradeEffectImmediately fiatExchangeApiKey gatewayVATRule incompleteExpireTime invoiceEmail invoicePdfGenerate showZeroInvoice tryAutomaticPaymentBeforePeriodEnd upgradeProration
      unibee.api.bean.SubscriptionOnetimeAddon: addonId createTime id invoiceId isDeleted metadata paymentId paymentLink quantity status subscriptionId
      unibee.api.bean.TemplateVariable: variableName
      unibee.api.bean.TemplateVariableGroup: groupName variables:unibee.api.bean.TemplateVariable
      unibee.api.bean.UserAccount: address avatarUrl billingType birthday city companyName countryCode countryName createTime custom email externalUserId facebook firstName gatewayId gatewayPaymentType gender id isRisk isSpecial language lastLoginAt lastName linkedIn merchantId metadata mobile otherSocialInfo paymentMethod phone profession recurringAmount registrationNumber school state status subscriptionId subscriptionName subscriptionStatus taxPercentage telegram tikTok timeZone type userName vATNumber version weChat whatsAPP zipCode
      unibee.api.bean.UserMetricChargeInvoiceItem: CurrentUsedValue chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam description lines:unibee.api.bean.MetricPlanChargeLine maxEventId metricId! minEventId name totalChargeAmount
      unibee.api.bean.UserMetricChargeInvoiceItemEntity: meteredChargeStats:unibee.api.bean.UserMetricChargeInvoiceItem recurringChargeStats:unibee.api.bean.UserMetricChargeInvoiceItem
      unibee.api.bean.ValidResult: companyAddress companyName countryCode valid validateMessage vatNumber
      unibee.api.bean.VatCountryRate: countryCode countryName gateway id isEU mamo standardTaxPercentage vatSupport
      unibee.api.bean.detail.CreditAccountDetail: amount createTime currency currencyAmount exchangeRate id totalDecrementAmount totalIncrementAmount type user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.CreditNoteDetail: bizType countryCode createFrom createTime currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime gateway:unibee.api.bean.detail.Gateway gatewayId id invoiceId invoiceName lines:unibee.api.bean.InvoiceItemSimplify link merchantId message metadata originAmount originalPaymentInvoice:unibee.api.bean.Invoice paidTime partialCreditPaidAmount payment:unibee.api.bean.Payment paymentId periodEnd periodStart planSnapshot:unibee.api.bean.InvoicePlanSnapshot productName promoCreditDiscountAmount promoCreditTransaction:unibee.api.bean.CreditTransaction refund:unibee.api.bean.Refund refundId status subscription:unibee.api.bean.Subscription subscriptionAmount subscriptionAmountExcludingTax subscriptionId taxAmount taxPercentage totalAmount totalAmountExcludingTax userId userSnapshot:unibee.api.bean.UserAccount vatNumber
      unibee.api.bean.detail.CreditTransactionDetail: accountType adminMember:unibee.api.bean.MerchantMember bizId by createTime creditAccount:unibee.api.bean.CreditAccount creditAmountAfter creditAmountBefore currency deltaAmount deltaCurrencyAmount description exchangeRate id invoiceId merchantId name transactionId transactionType user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.Gateway: IsSetupFinished archive autoChargeEnabled bank:unibee.api.bean.detail.GatewayBank companyIssuer:unibee.api.bean.detail.GatewayCompanyIssuer countryConfig createTime currency currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange currencyExchangeEnabled description displayName gatewayIcons gatewayId gatewayKey gatewayLogo gatewayName gatewayPaymentTypes:unibee.internal.interface.GatewayPaymentType gatewaySecret gatewayType gatewayWebhookIntegrationLink gatewayWebsiteLink isDefault metadata minimumAmount name privateSecretName publicKeyName setupGatewayPaymentTypes:unibee.internal.interface.GatewayPaymentType sort subGateway subGatewayName webhookEndpointUrl webhookSecret
      unibee.api.bean.detail.GatewayBank: ABARoutingNumber CNAPS Remarks accountHolder! accountNumber address! bankName bic bsbCode iban swiftCode
      unibee.api.bean.detail.GatewayCompanyIssuer: issueAddress issueCompanyName issueLogo issueRegNumber issueVatNumber
      unibee.api.bean.detail.GatewayCurrencyExchange: exchange_rate from_currency to_currency
      unibee.api.bean.detail.GatewaySort: gatewayId gatewayName sort
      unibee.api.bean.detail.InvoiceDetail: autoCharge billingCycleAnchor bizType countryCode createFrom createTime cryptoAmount cryptoCurrency currency dayUtilDue discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime gateway:unibee.api.bean.detail.Gateway gatewayId gatewayInvoicePdf gatewayPaymentId gatewayPaymentType gatewayStatus gatewayUserId gmtCreate gmtModify id invoiceId invoiceName isDeleted lines:unibee.api.bean.InvoiceItemSimplify link merchant:unibee.api.bean.Merchant merchantId message metadata originAmount originalPaymentInvoice:unibee.api.bean.Invoice paidTime partialCreditPaidAmount payment:unibee.api.bean.Payment paymentId periodEnd periodStart planSnapshot:unibee.api.bean.InvoicePlanSnapshot productName promoCreditDiscountAmount promoCreditTransaction:unibee.api.bean.CreditTransaction prorationDate refund:unibee.api.bean.Refund refundId sendEmail sendNote sendPdf sendStatus status subscription:unibee.api.bean.Subscription subscriptionAmount subscriptionAmountExcludingTax subscriptionId subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail taxAmount taxPercentage totalAmount totalAmountExcludingTax trialEnd uniqueId userAccount:unibee.api.bean.UserAccount userId userMetricChargeForInvoice:unibee.api.bean.UserMetricChargeInvoiceItemEntity userSnapshot:unibee.api.bean.UserAccount vatNumber
      unibee.api.bean.detail.MerchantDiscountCodeDetail: advance billingType code createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted liveQuantity merchantId metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds plans:unibee.api.bean.Plan quantity quantityUsed startTime status upgradeLongerOnly upgradeOnly userLimit userScope
      unibee.api.bean.detail.MerchantEmailHistoryDetail: attachFile content createTime email id merchantId response status title
      unibee.api.bean.detail.MerchantEmailHistoryStatistics: totalFail totalSend totalSuccess
      unibee.api.bean.detail.MerchantMemberDetail: MemberGroupPermission:unibee.api.bean.MerchantRolePermission MemberRoles:unibee.api.bean.MerchantRole createTime currentDeviceIdentity deviceList:unibee.api.bean.MerchantMemberDevice email firstName id isBlankPasswd isOwner lastName merchantId mobile oauthAccounts:unibee.api.bean.Oauth status totpType
      unibee.api.bean.detail.MerchantMetricEventDetail: aggregationPropertyData aggregationPropertyInt aggregationPropertyString chargeInvoice:unibee.api.bean.Invoice chargeInvoiceId chargeStatus createTime eventCharge:unibee.api.bean.EventMetricCharge externalEventId id merchantId merchantMetric:unibee.api.bean.MerchantMetric metricId metricLimit subscriptionIds subscriptionPeriodEnd subscriptionPeriodStart used user:unibee.api.bean.UserAccount userId
      unibee.api.bean.detail.MerchantMetricPlanChargeDetail: chargeType graduatedAmounts:unibee.api.bean.MetricPlanChargeGraduatedStep merchantMetric:unibee.api.bean.MerchantMetric metricId! standardAmount standardStartValue
      unibee.api.bean.detail.MerchantMetricPlanLimitDetail: createTime gmtModify id merchantId merchantMetric:unibee.api.bean.MerchantMetric metricId metricLimit planId
      unibee.api.bean.detail.MerchantOperationLogDetail: createTime discountCode id invoiceId member:unibee.api.bean.detail.MerchantMemberDetail memberId merchantId optAccount optAccountId optAccountType optContent optTarget planId subscriptionId userId
      unibee.api.bean.detail.MerchantUserDiscountCodeDetail: applyAmount code createTime currency id invoiceId merchantId paymentId plan:unibee.api.bean.Plan recurring status subscriptionId user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.PaymentDetail: gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.detail.InvoiceDetail payment:unibee.api.bean.Payment user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.PaymentTimelineDetail: autoCharge createTime currency externalTransactionId fullRefund gatewayId id invoiceId merchantId payment:unibee.api.bean.Payment paymentId refund:unibee.api.bean.Refund refundId status subscriptionId timelineType totalAmount transactionId userId
      unibee.api.bean.detail.PlanDetail: addonIds addons:unibee.api.bean.Plan metricMeteredCharge:unibee.api.bean.detail.MerchantMetricPlanChargeDetail metricPlanLimits:unibee.api.bean.detail.MerchantMetricPlanLimitDetail metricRecurringCharge:unibee.api.bean.detail.MerchantMetricPlanChargeDetail onetimeAddonIds onetimeAddons:unibee.api.bean.Plan plan:unibee.api.bean.Plan product:unibee.api.bean.Product
      unibee.api.bean.detail.PlanMetricLimitDetail: MerchantId MetricId PlanLimits:unibee.api.bean.detail.MerchantMetricPlanLimitDetail TotalLimit UserId aggregationProperty aggregationType code metricName type
      unibee.api.bean.detail.RefundDetail: payment:unibee.api.bean.Payment refund:unibee.api.bean.Refund user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionDetail: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail dayLeft discount:unibee.api.bean.MerchantDiscountCode gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice note plan:unibee.api.bean.Plan source subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionOnetimeAddonDetail: addon:unibee.api.bean.Plan addonId createTime id invoice:unibee.api.bean.Invoice metadata payment:unibee.api.bean.Payment quantity status subscriptionId user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionPendingUpdateDetail: addonData addons:unibee.api.bean.PlanAddonDetail amount currency effectImmediate effectTime gatewayId gmtCreate gmtModify invoiceId link merchantId merchantMember:unibee.api.bean.detail.MerchantMemberDetail metadata note paid pendingUpdateId plan:unibee.api.bean.Plan planId prorationAmount quantity status subscriptionId updateAddonData updateAddons:unibee.api.bean.PlanAddonDetail updateAmount updateCurrency updatePlan:unibee.api.bean.Plan updatePlanId updateQuantity userId
      unibee.api.bean.detail.SubscriptionTimeLineDetail: addons:unibee.api.bean.PlanAddonDetail createTime currency gatewayId invoiceId merchantId paymentId periodEnd periodEndTime periodStart periodStartTime plan:unibee.api.bean.Plan planId quantity status subscriptionId uniqueId userId
      unibee.api.bean.detail.UserAccountDetail: address avatarUrl billingType birthday city companyName countryCode countryName createTime creditAccounts:unibee.api.bean.CreditAccount custom email externalUserId facebook firstName gateway:unibee.api.bean.detail.Gateway gatewayId gatewayPaymentType gender id isRisk isSpecial language lastLoginAt lastName linkedIn merchantId metadata mobile otherSocialInfo paymentMethod phone planId profession promoCreditAccounts:unibee.api.bean.CreditAccount recurringAmount registrationNumber school status subscriptionId subscriptionName subscriptionStatus taxPercentage telegram tikTok timeZone type userName vATNumber version weChat whatsAPP zipCode
      unibee.api.bean.detail.UserAdminNoteDetail: createTime id merchantMember:unibee.api.bean.detail.MerchantMemberDetail merchantMemberId note userAccount:unibee.api.bean.UserAccount userId
      unibee.api.bean.detail.UserMerchantMetricChargeStat: CurrentUsedValue chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam graduatedStep:unibee.api.bean.MetricPlanChargeGraduatedStep lines:unibee.api.bean.MetricPlanChargeLine maxEventId merchantMetric:unibee.api.bean.MerchantMetric metricId! minEventId totalChargeAmount
      unibee.api.bean.detail.UserMerchantMetricLimitStat: CurrentUsedValue metricLimit:unibee.api.bean.detail.PlanMetricLimitDetail
      unibee.api.bean.detail.UserMetric: addons:unibee.api.bean.PlanAddonDetail description isPaid limitStats:unibee.api.bean.detail.UserMerchantMetricLimitStat meteredChargeStats:unibee.api.bean.detail.UserMerchantMetricChargeStat plan:unibee.api.bean.Plan product:unibee.api.bean.Product recurringChargeStats:unibee.api.bean.detail.UserMerchantMetricChargeStat subscription:unibee.api.bean.Subscription user:unibee.api.bean.UserAccount
      unibee.api.merchant.auth.GitHubUserInfo: avatarUrl bio company email id location login name
      unibee.api.merchant.auth.GoogleUserInfo: email familyName givenName id locale name picture verifiedEmail
      unibee.api.merchant.invoice.NewInvoiceItemParam: description name quantity unitAmountExcludingTax
      unibee.api.merchant.payment.Item: amount! amountExcludingTax currency description name quantity tax taxPercentage unitAmountExcludingTax
      unibee.api.merchant.search.PrecisionMatchObject: data id type
      unibee.api.merchant.subscription.AdminNoteRo: createTime email firstName id lastName mobile note subscriptionId userName
      unibee.internal.interface.GatewayPaymentType: autoCharge category countryName name paymentType
      unibee.internal.logic.middleware.license.License: isPaid license ownerEmail plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription version:unibee.internal.logic.middleware.license.MerchantVersion
      unibee.internal.logic.middleware.license.MerchantVersion: endTime expired isPaid name plan:unibee.internal.logic.middleware.license.Plan startTime
      unibee.internal.logic.middleware.license.Plan: amount bindingAddonIds bindingOnetimeAddonIds cancelAtTrialEnd createTime currency description externalPlanId extraMetricData gasPayer homeUrl id imageUrl intervalCount intervalUnit merchantId metadata planName productId publishStatus status taxPercentage trialAmount trialDemand trialDurationTime type
  - name: hosted
    version: daily,buildtime:202605281250
    outline:
      /merchant/amount_multi_currencies_exchange#request: amount! currency!
      /merchant/amount_multi_currencies_exchange#result: multiCurrencyConfigs:unibee.api.bean.PlanMultiCurrency
      /merchant/auth/session_login#request: session!
      /merchant/auth/session_login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail return_url token
      /merchant/auth/sso/clear_totp#request: email! totpResumeCode!
      /merchant/auth/sso/clear_totp#result: ""
      /merchant/auth/sso/login#request: email! password! provider providerId totpCode
      /merchant/auth/sso/login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/loginOTP#request: email!
      /merchant/auth/sso/loginOTP#result: ""
      /merchant/auth/sso/loginOTPVerify#request: email! verificationCode!
      /merchant/auth/sso/loginOTPVerify#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/oauth/github#request: githubCode
      /merchant/auth/sso/oauth/github#result: sign userInfo:unibee.api.merchant.auth.GitHubUserInfo
      /merchant/auth/sso/oauth/google#request: googleCode redirectUri
      /merchant/auth/sso/oauth/google#result: sign userInfo:unibee.api.merchant.auth.GoogleUserInfo
      /merchant/auth/sso/oauth/login#request: email! totpCode
      /merchant/auth/sso/oauth/login#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/oauth/members#request: ""
      /merchant/auth/sso/oauth/members#result: merchantMembers:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/auth/sso/oauth/register#request: companyName countryCode countryName email! firstName lastName metadata password phone userName
      /merchant/auth/sso/oauth/register#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/oauth/setup#request: email! newPassword setupToken!
      /merchant/auth/sso/oauth/setup#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/passwordForgetOTP#request: email!
      /merchant/auth/sso/passwordForgetOTP#result: ""
      /merchant/auth/sso/passwordForgetOTPVerify#request: email! newPassword! verificationCode!
      /merchant/auth/sso/passwordForgetOTPVerify#result: ""
      /merchant/auth/sso/passwordForgetTotpVerify#request: email! newPassword! totpCode!
      /merchant/auth/sso/passwordForgetTotpVerify#result: ""
      /merchant/auth/sso/passwordSetup#request: email! newPassword! setupToken!
      /merchant/auth/sso/passwordSetup#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/register#request: companyName countryCode countryName email! firstName! lastName! metadata password! phone userName
      /merchant/auth/sso/register#result: ""
      /merchant/auth/sso/register_email_check#request: email!
      /merchant/auth/sso/register_email_check#result: valid
      /merchant/auth/sso/register_without_verification#request: companyName countryCode countryName email! firstName! lastName! metadata password! phone userName
      /merchant/auth/sso/register_without_verification#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/auth/sso/registerVerify#request: email! verificationCode!
      /merchant/auth/sso/registerVerify#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail token
      /merchant/checkout/archive#request: checkoutId!
      /merchant/checkout/archive#result: ""
      /merchant/checkout/detail#request: checkoutId!
      /merchant/checkout/detail#result: merchantCheckout:unibee.api.bean.MerchantCheckout
      /merchant/checkout/edit_checkout#request: checkoutId! data description name stagingData
      /merchant/checkout/edit_checkout#result: merchantCheckout:unibee.api.bean.MerchantCheckout
      /merchant/checkout/get_link#request: checkoutId! planId!
      /merchant/checkout/get_link#result: link
      /merchant/checkout/list#request: SearchKey
      /merchant/checkout/list#result: merchantCheckouts:unibee.api.bean.MerchantCheckout
      /merchant/checkout/new_checkout#request: data description name stagingData
      /merchant/checkout/new_checkout#result: merchantCheckout:unibee.api.bean.MerchantCheckout
      /merchant/country_config_list#request: ""
      /merchant/country_config_list#result: configs:unibee.api.bean.MerchantCountryConfig
      /merchant/credit/config_list#request: currency types
      /merchant/credit/config_list#result: creditConfigs:unibee.api.bean.CreditConfig
      /merchant/credit/credit_account_list#request: count createTimeEnd createTimeStart email page sortField sortType userId
      /merchant/credit/credit_account_list#result: creditAccounts:unibee.api.bean.detail.CreditAccountDetail total
      /merchant/credit/credit_transaction_list#request: accountType! count createTimeEnd createTimeStart currency email page sortField sortType transactionTypes userId
      /merchant/credit/credit_transaction_list#result: creditTransactions:unibee.api.bean.detail.CreditTransactionDetail total
      /merchant/credit/detail#request: id!
      /merchant/credit/detail#result: creditAccount:unibee.api.bean.detail.CreditAccountDetail creditTransactions:unibee.api.bean.CreditTransaction
      /merchant/credit/edit_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring type!
      /merchant/credit/edit_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/edit_credit_account#request: id! payoutEnable rechargeEnable
      /merchant/credit/edit_credit_account#result: UserCreditAccount:unibee.api.bean.CreditAccount
      /merchant/credit/edit_promo_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring
      /merchant/credit/edit_promo_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/get_promo_config#request: currency
      /merchant/credit/get_promo_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/get_promo_config_statistics#request: currency
      /merchant/credit/get_promo_config_statistics#result: creditConfigStatistics:unibee.api.bean.CreditConfigStatistics
      /merchant/credit/new_config#request: currency! description discountCodeExclusive exchangeRate logo logoUrl metaData name payoutEnable previewDefaultUsed rechargeEnable recurring type!
      /merchant/credit/new_config#result: creditConfig:unibee.api.bean.CreditConfig
      /merchant/credit/new_credit_recharge#request: cancelUrl creditAccountId currency description gatewayId! name rechargeAmount! returnUrl userId
      /merchant/credit/new_credit_recharge#result: creditAccount:unibee.api.bean.CreditAccount creditRecharge:unibee.api.bean.CreditRecharge gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.Invoice link merchant:unibee.api.bean.Merchant paid payment:unibee.api.bean.Payment user:unibee.api.bean.UserAccount
      /merchant/credit/promo_credit_decrement#request: amount! currency! description idempotencyKey name userId!
      /merchant/credit/promo_credit_decrement#result: UserPromoCreditAccount:unibee.api.bean.CreditAccount creditTransaction:unibee.api.bean.CreditTransaction
      /merchant/credit/promo_credit_increment#request: amount! currency! description idempotencyKey name userId!
      /merchant/credit/promo_credit_increment#result: UserPromoCreditAccount:unibee.api.bean.CreditAccount creditTransaction:unibee.api.bean.CreditTransaction
      /merchant/credit/promo_credit_refund_from_invoice#request: invoiceId!
      /merchant/credit/promo_credit_refund_from_invoice#result: ""
      /merchant/discount/activate#request: id!
      /merchant/discount/activate#result: ""
      /merchant/discount/batch/children/detail#request: id!
      /merchant/discount/batch/children/detail#result: child:unibee.api.bean.MerchantBatchDiscountCode
      /merchant/discount/batch/children/generate#request: codeLength isAsync quantity randomStyle templateCode templateId
      /merchant/discount/batch/children/generate#result: existingCount failedCount generatedCount isAsync successCount templateCode templateId totalTarget
      /merchant/discount/batch/children/list#request: code count createTimeEnd createTimeStart page sortField sortType templateId!
      /merchant/discount/batch/children/list#result: children:unibee.api.bean.MerchantBatchDiscountCode total
      /merchant/discount/batch/template/detail#request: id!
      /merchant/discount/batch/template/detail#result: template:unibee.api.bean.MerchantBatchDiscountCodeTemplate
      /merchant/discount/batch/template/edit#request: advance billingType codePrefix! currency cycleLimit discountAmount discountPercentage discountType endTime id! metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime subscriptionLimit upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/batch/template/edit#result: template:unibee.api.bean.MerchantBatchDiscountCodeTemplate
      /merchant/discount/batch/template/list#request: billingType codePrefix count createTimeEnd createTimeStart currency discountType page searchKey sortField sortType status
      /merchant/discount/batch/template/list#result: activeTemplateCount templates:unibee.api.bean.MerchantBatchDiscountCodeTemplate total totalChildCodeCount usageRate usedChildCodeCount
      /merchant/discount/batch/template/new#request: advance billingType! codePrefix! currency cycleLimit discountAmount discountPercentage discountType! endTime! metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity! startTime! subscriptionLimit upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/batch/template/new#result: template:unibee.api.bean.MerchantBatchDiscountCodeTemplate
      /merchant/discount/batch/template/quantity_increment#request: amount! id!
      /merchant/discount/batch/template/quantity_increment#result: template:unibee.api.bean.MerchantBatchDiscountCodeTemplate
      /merchant/discount/deactivate#request: id!
      /merchant/discount/deactivate#result: ""
      /merchant/discount/decrease_quantity#request: amount id!
      /merchant/discount/decrease_quantity#result: discountCode:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/delete#request: id!
      /merchant/discount/delete#result: ""
      /merchant/discount/detail#request: id!
      /merchant/discount/detail#result: discount:unibee.api.bean.detail.MerchantDiscountCodeDetail
      /merchant/discount/edit#request: advance billingType currency cycleLimit discountAmount discountPercentage discountType endTime id! metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/edit#result: discount:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/list#request: billingType code count createTimeEnd createTimeStart currency discountType page searchKey sortField sortType status
      /merchant/discount/list#result: discounts:unibee.api.bean.detail.MerchantDiscountCodeDetail total
      /merchant/discount/new#request: advance billingType! code! currency cycleLimit discountAmount discountPercentage discountType! endTime! metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime! upgradeLongPlanOnly upgradeOnly userLimit userScope
      /merchant/discount/new#result: discount:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/plan_apply_preview#request: addonParams:unibee.api.bean.PlanAddonParam code! currency email externalPlanId isChangeToLongPlan isChangeToSameIntervalPlan isUpgrade planId quantity subscriptionId
      /merchant/discount/plan_apply_preview#result: allPlansAllowed allowedPlanIds discountAmount discountCode:unibee.api.bean.MerchantDiscountCode failureReason valid
      /merchant/discount/quantity_increment#request: amount id!
      /merchant/discount/quantity_increment#result: discountCode:unibee.api.bean.MerchantDiscountCode
      /merchant/discount/user_discount_list#request: childCode count createTimeEnd createTimeStart email id! page planIds sortField sortType status subscriptionIds userIds
      /merchant/discount/user_discount_list#result: total userDiscounts:unibee.api.bean.detail.MerchantUserDiscountCodeDetail
      /merchant/edit_country_config#request: countryCode! name vatEnable
      /merchant/edit_country_config#result: ""
      /merchant/edit_totp_config#request: activate
      /merchant/edit_totp_config#result: ""
      /merchant/email/custom_localization_template_sync#request: templateData!:unibee.api.bean.MerchantLocalizationEmailTemplate versionEnable
      /merchant/email/custom_localization_template_sync#result: ""
      /merchant/email/email_sender_setup#request: address! name!
      /merchant/email/email_sender_setup#result: ""
      /merchant/email/gateway_set_default#request: gatewayName!
      /merchant/email/gateway_set_default#result: ""
      /merchant/email/gateway_setup#request: IsDefault data! gatewayName!
      /merchant/email/gateway_setup#result: data
      /merchant/email/gateway_setup_v2#request: IsDefault apiCredential:unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate gatewayName!
      /merchant/email/gateway_setup_v2#result: ""
      /merchant/email/history_list#request: count createTimeEnd createTimeStart email page searchKey sortField sortType status
      /merchant/email/history_list#result: emailHistories:unibee.api.bean.detail.MerchantEmailHistoryDetail emailHistoryStatistics:unibee.api.bean.detail.MerchantEmailHistoryStatistics total
      /merchant/email/send_email_to_user#request: attachInvoiceId content email! gatewayName gatewayTemplateId language subject variables
      /merchant/email/send_email_to_user#result: ""
      /merchant/email/send_email_via_api_credential#request: apiCredential:unibee.api.bean.EmailGatewayConnectionAPIKeys content email! gatewayName! language subject variables
      /merchant/email/send_email_via_api_credential#result: ""
      /merchant/email/send_template_email_to_user#request: attachInvoiceId templateName! userId! variables
      /merchant/email/send_template_email_to_user#result: ""
      /merchant/email/template_activate_localization_version#request: templateName versionId
      /merchant/email/template_activate_localization_version#result: ""
      /merchant/email/template_add_localization_version#request: localizations:unibee.api.bean.EmailLocalizationTemplate templateName versionName
      /merchant/email/template_add_localization_version#result: localizationVersion:unibee.api.bean.MerchantLocalizationVersion
      /merchant/email/template_delete_localization_version#request: templateName versionId
      /merchant/email/template_delete_localization_version#result: ""
      /merchant/email/template_edit_localization_version#request: localizations:unibee.api.bean.EmailLocalizationTemplate templateName versionId versionName
      /merchant/email/template_edit_localization_version#result: localizationVersion:unibee.api.bean.MerchantLocalizationVersion
      /merchant/email/template_list#request: ""
      /merchant/email/template_list#result: emailTemplateList:unibee.api.bean.MerchantEmailTemplate total
      /merchant/email/template_test_localization_version#request: email language templateName versionId
      /merchant/email/template_test_localization_version#result: ""
      /merchant/gateway/archive#request: gatewayId!
      /merchant/gateway/archive#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/detail#request: gatewayId gatewayName
      /merchant/gateway/detail#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/edit#request: companyIssuer:unibee.api.bean.detail.GatewayCompanyIssuer currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange displayName gatewayId! gatewayKey gatewayLogo gatewayPaymentTypes gatewaySecret metadata sort subGateway
      /merchant/gateway/edit#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/edit_country_config#request: countryConfig gatewayId!
      /merchant/gateway/edit_country_config#result: ""
      /merchant/gateway/edit_sort#request: gatewaySorts:unibee.api.bean.detail.GatewaySort
      /merchant/gateway/edit_sort#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/list#request: archive
      /merchant/gateway/list#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/restore#request: gatewayId!
      /merchant/gateway/restore#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/set_default#request: gatewayId!
      /merchant/gateway/set_default#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup#request: companyIssuer:unibee.api.bean.detail.GatewayCompanyIssuer currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange displayName gatewayIcons gatewayKey gatewayName! gatewayPaymentTypes gatewaySecret metadata sort subGateway
      /merchant/gateway/setup#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup_exchange_rate_api#request: exchangeRateApiKey
      /merchant/gateway/setup_exchange_rate_api#result: data
      /merchant/gateway/setup_list#request: ""
      /merchant/gateway/setup_list#result: gateways:unibee.api.bean.detail.Gateway
      /merchant/gateway/setup_webhook#request: gatewayId! webhookSecret
      /merchant/gateway/setup_webhook#result: gatewayWebhookUrl
      /merchant/gateway/wire_transfer_edit#request: bank:unibee.api.bean.detail.GatewayBank currency! displayName gatewayIcons gatewayId! minimumAmount! sort
      /merchant/gateway/wire_transfer_edit#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/gateway/wire_transfer_setup#request: bank:unibee.api.bean.detail.GatewayBank currency! displayName gatewayIcons minimumAmount! sort
      /merchant/gateway/wire_transfer_setup#result: gateway:unibee.api.bean.detail.Gateway
      /merchant/get#request: ""
      /merchant/get#result: Currency:unibee.api.bean.Currency MemberRoles:unibee.api.bean.MerchantRole TimeZone analyticsHost cloudFeatureAnalyticsEnabled cname cnameDomain defaultCurrency defaultEmailGateway emailGateways:unibee.api.bean.EmailGatewayConnectionAPIKeys emailSender:unibee.api.bean.Sender env exchangeRateApiKey gateways:unibee.api.bean.detail.Gateway globalTOPTEnabled globalUSVATConfig:unibee.api.bean.USVATGlobalConfig isOwner isProd merchant:unibee.api.bean.Merchant merchantMember:unibee.api.bean.detail.MerchantMemberDetail multiCurrencyConfigs:unibee.api.bean.MerchantMultiCurrencyConfig openApiHost openApiKey quickBooksCompanyName quickBooksLastSyncError quickBooksLastSynchronized segmentServerSideKey segmentUserPortalKey sendGridKey taxJarApiKeys:unibee.api.bean.USVATGatewayConnectionAPIKeys vatSenseKey
      /merchant/get_exchange_rate#request: fromCurrency! toCurrency!
      /merchant/get_exchange_rate#result: exchangeRate fromCurrency toCurrency
      /merchant/get_license#request: ""
      /merchant/get_license#result: APIRateLimit currentMemberCount license:unibee.internal.logic.middleware.license.License memberLimit merchant:unibee.api.bean.Merchant
      /merchant/get_license_update_url#request: cancelUrl planId returnUrl
      /merchant/get_license_update_url#result: url
      /merchant/integration/quickbooks/disconnection#request: ""
      /merchant/integration/quickbooks/disconnection#result: ""
      /merchant/integration/quickbooks/get_authorization_url#request: returnUrl
      /merchant/integration/quickbooks/get_authorization_url#result: authorizationUrl
      /merchant/invoice/cancel#request: invoiceId!
      /merchant/invoice/cancel#result: ""
      /merchant/invoice/clearPayment#request: invoiceId!
      /merchant/invoice/clearPayment#result: ""
      /merchant/invoice/create_mark_refund#request: invoiceId! reason! refundAmount! refundNo
      /merchant/invoice/create_mark_refund#result: refund:unibee.api.bean.Refund
      /merchant/invoice/credit_note/list#request: count createTimeEnd createTimeStart currency emails file gatewayIds page planIds searchKey sortField sortType status
      /merchant/invoice/credit_note/list#result: creditNotes:unibee.api.bean.detail.CreditNoteDetail total
      /merchant/invoice/delete#request: invoiceId!
      /merchant/invoice/delete#result: ""
      /merchant/invoice/detail#request: invoiceId!
      /merchant/invoice/detail#result: creditNotes:unibee.api.bean.detail.InvoiceDetail invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/edit#request: applyPromoCredit applyPromoCreditAmount currency finish gatewayId invoiceId! lines:unibee.api.merchant.invoice.NewInvoiceItemParam name taxPercentage
      /merchant/invoice/edit#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/edit_paid_invoice_billing_details#request: address city companyName countryCode invoiceId! reason registrationNumber sendEmail vatNumber zipCode
      /merchant/invoice/edit_paid_invoice_billing_details#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/external_gateway_invoice/mark_paid#request: externalTransactionId! gatewayId invoiceId! metadata paidTime signature! timestamp!
      /merchant/invoice/external_gateway_invoice/mark_paid#result: invoiceId paymentId status subscriptionId
      /merchant/invoice/external_gateway_invoice/mark_refunded#request: externalTransactionId! gatewayId invoiceId! signature! timestamp!
      /merchant/invoice/external_gateway_invoice/mark_refunded#result: invoiceId refundId status
      /merchant/invoice/external_gateway_invoice/update_payment_link#request: externalTransactionId! gatewayId invoiceId! paymentLink! sendInvoice signature! timestamp!
      /merchant/invoice/external_gateway_invoice/update_payment_link#result: invoiceId paymentLink status
      /merchant/invoice/finish#request: daysUtilDue! invoiceId!
      /merchant/invoice/finish#result: invoice:unibee.api.bean.Invoice
      /merchant/invoice/history_invoice_import#request: countryCode createTime currency! discountAmount email externalUserId gatewayId invoiceId! invoiceName invoiceStatus lines:unibee.api.merchant.invoice.HistoryInvoiceImportLineItem linkToLatestSubscription metadata originalInvoiceId periodEnd periodStart productName subscriptionId taxAmount totalAmount!
      /merchant/invoice/history_invoice_import#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/history_invoice_import/delete#request: invoiceId!
      /merchant/invoice/history_invoice_import/delete#result: ""
      /merchant/invoice/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency deleteInclude firstName gatewayIds lastName page reportTimeEnd reportTimeStart searchKey sendEmail sortField sortType status type userId
      /merchant/invoice/list#result: invoices:unibee.api.bean.detail.InvoiceDetail total
      /merchant/invoice/mark_refund_success#request: invoiceId! reason
      /merchant/invoice/mark_refund_success#result: ""
      /merchant/invoice/mark_wire_transfer_success#request: invoiceId! reason transferNumber!
      /merchant/invoice/mark_wire_transfer_success#result: ""
      /merchant/invoice/new#request: applyPromoCredit applyPromoCreditAmount currency! finish gatewayId lines:unibee.api.merchant.invoice.NewInvoiceItemParam name taxPercentage! userId!
      /merchant/invoice/new#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/pdf_generate#request: invoiceId! sendUserEmail
      /merchant/invoice/pdf_generate#result: ""
      /merchant/invoice/pdf_update#request: invoiceId! issueAddress issueCompanyName issueRegNumber issueVatNumber localizedCurrency localizedExchangeRate localizedExchangeRateDescription metadata sendUserEmail showDetailItem template
      /merchant/invoice/pdf_update#result: ""
      /merchant/invoice/reconvert_crypto_and_send_email#request: invoiceId!
      /merchant/invoice/reconvert_crypto_and_send_email#result: ""
      /merchant/invoice/refund#request: cancelSubscription invoiceId! paymentId reason! refundAmount! refundNo
      /merchant/invoice/refund#result: refund:unibee.api.bean.Refund
      /merchant/invoice/send_email#request: invoiceId!
      /merchant/invoice/send_email#result: ""
      /merchant/invoice/split_payments#request: invoiceId!
      /merchant/invoice/split_payments#result: paidAmount payments:unibee.api.bean.SplitPaymentInfo remainingAmount totalAmount
      /merchant/invoice/sync_paid_invoice_billing_details#request: invoiceId! reason
      /merchant/invoice/sync_paid_invoice_billing_details#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/invoice/sync_user_snapshot#request: invoiceId!
      /merchant/invoice/sync_user_snapshot#result: invoice:unibee.api.bean.detail.InvoiceDetail
      /merchant/member/clear_member_totp#request: memberId totpCode
      /merchant/member/clear_member_totp#result: ""
      /merchant/member/clear_oauth#request: provider!
      /merchant/member/clear_oauth#result: ""
      /merchant/member/confirm_totp_key#request: totpCode totpKey totpType
      /merchant/member/confirm_totp_key#result: ""
      /merchant/member/delete_totp_device#request: deviceIdentity memberId
      /merchant/member/delete_totp_device#result: deviceList:unibee.api.bean.MerchantMemberDevice
      /merchant/member/get_totp_key#request: totpType
      /merchant/member/get_totp_key#result: totpKey totpResumeCode totpType totpUrl
      /merchant/member/list#request: count createTimeEnd createTimeStart email page roleIds searchKey
      /merchant/member/list#result: merchantMembers:unibee.api.bean.detail.MerchantMemberDetail total
      /merchant/member/logout#request: ""
      /merchant/member/logout#result: ""
      /merchant/member/new_member#request: email! firstName lastName returnUrl roleIds!
      /merchant/member/new_member#result: ""
      /merchant/member/operation_log_list#request: count discountCode email firstName invoiceId lastName memberEmail memberFirstName memberLastName page planId subscriptionId
      /merchant/member/operation_log_list#result: merchantOperationLogs:unibee.api.bean.detail.MerchantOperationLogDetail total
      /merchant/member/passwordReset#request: newPassword! oldPassword!
      /merchant/member/passwordReset#result: ""
      /merchant/member/profile#request: ""
      /merchant/member/profile#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/reset_totp#request: totpCode
      /merchant/member/reset_totp#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/resume_member#request: memberId
      /merchant/member/resume_member#result: ""
      /merchant/member/suspend_member#request: memberId
      /merchant/member/suspend_member#result: ""
      /merchant/member/update#request: firstName lastName metadata mobile
      /merchant/member/update#result: merchantMember:unibee.api.bean.detail.MerchantMemberDetail
      /merchant/member/update_member_role#request: memberId roleIds
      /merchant/member/update_member_role#result: ""
      /merchant/member/update_oauth#request: ""
      /merchant/member/update_oauth#result: ""
      /merchant/metric/carryover/reprocess#request: previousInvoiceId!
      /merchant/metric/carryover/reprocess#result: message success
      /merchant/metric/delete#request: metricId!
      /merchant/metric/delete#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/detail#request: metricId!
      /merchant/metric/detail#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/edit#request: carryoverProrationEnabled metaData metricDescription metricId! metricName! prorationRefundEnabled type unit
      /merchant/metric/edit#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/event/current_value#request: email externalUserId metricCode! productId userId
      /merchant/metric/event/current_value#result: currentValue metricLimit:unibee.api.bean.detail.PlanMetricLimitDetail totalLimit
      /merchant/metric/event/delete#request: email externalEventId! externalUserId metricCode! userId
      /merchant/metric/event/delete#result: ""
      /merchant/metric/event/new#request: aggregationUniqueId aggregationValue email externalEventId! externalUserId metricCode! metricProperties productId userId
      /merchant/metric/event/new#result: merchantMetricEvent:unibee.api.bean.MerchantMetricEvent
      /merchant/metric/event_list#request: count createTimeEnd createTimeStart invoiceId metricIds page sortField sortType subscriptionIds userIds
      /merchant/metric/event_list#result: events:unibee.api.bean.detail.MerchantMetricEventDetail total
      /merchant/metric/limit_adjust#request: amount! metricCode! productId reason! subscriptionId userId
      /merchant/metric/limit_adjust#result: success
      /merchant/metric/list#request: count createTimeEnd createTimeStart page searchKey sortField sortType
      /merchant/metric/list#result: merchantMetrics:unibee.api.bean.MerchantMetric total
      /merchant/metric/new#request: aggregationProperty aggregationType carryoverProrationEnabled code! metaData metricDescription metricName! prorationRefundEnabled type unit
      /merchant/metric/new#result: merchantMetric:unibee.api.bean.MerchantMetric
      /merchant/metric/plan/limit/delete#request: metricPlanLimitId!
      /merchant/metric/plan/limit/delete#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/plan/limit/edit#request: metricLimit! metricPlanLimitId!
      /merchant/metric/plan/limit/edit#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/plan/limit/new#request: metricId! metricLimit! planId!
      /merchant/metric/plan/limit/new#result: merchantMetricPlanLimit:unibee.api.bean.detail.MerchantMetricPlanLimitDetail
      /merchant/metric/user/history/invoices_metric_queryable#request: count page subscriptionId userId!
      /merchant/metric/user/history/invoices_metric_queryable#result: invoices:unibee.api.bean.detail.InvoiceDetail total
      /merchant/metric/user/history/metric_by_invoice#request: invoiceId!
      /merchant/metric/user/history/metric_by_invoice#result: isLatestPaidInvoice userHistoryMetric:unibee.api.bean.detail.UserHistoryMetric
      /merchant/metric/user/history/metric_by_subscription#request: subscriptionId!
      /merchant/metric/user/history/metric_by_subscription#result: userHistoryMetric:unibee.api.bean.detail.UserHistoryMetric
      /merchant/metric/user/metric#request: email externalUserId productId reloadCache userId
      /merchant/metric/user/metric#result: userMetric:unibee.api.bean.detail.UserMetric
      /merchant/metric/user/sub/metric#request: reloadCache subscriptionId
      /merchant/metric/user/sub/metric#result: userMetric:unibee.api.bean.detail.UserMetric
      /merchant/new_apikey#request: ""
      /merchant/new_apikey#result: apiKey
      /merchant/overview_statistics#request: ""
      /merchant/overview_statistics#result: activePlansCount paymentSuccessRate successfulPaymentsCount totalCustomersCount
      /merchant/payment/cancel#request: paymentId!
      /merchant/payment/cancel#result: ""
      /merchant/payment/capture#request: externalCaptureId! paymentId!
      /merchant/payment/capture#result: ""
      /merchant/payment/detail#request: paymentId!
      /merchant/payment/detail#result: paymentDetail:unibee.api.bean.detail.PaymentDetail
      /merchant/payment/external_gateway_payment/mark_failed#request: externalTransactionId! failureReason gatewayId paymentId! signature! timestamp!
      /merchant/payment/external_gateway_payment/mark_failed#result: invoiceId paymentId status
      /merchant/payment/external_gateway_payment/mark_paid#request: externalTransactionId! gatewayId metadata paidTime paymentId! signature! timestamp!
      /merchant/payment/external_gateway_payment/mark_paid#result: invoiceId paymentId status subscriptionId
      /merchant/payment/external_gateway_payment/update_link#request: externalTransactionId! gatewayId paymentId! paymentLink! sendInvoice signature! timestamp!
      /merchant/payment/external_gateway_payment/update_link#result: invoiceId paymentId status
      /merchant/payment/external_gateway_refund/mark_failed#request: externalRefundId! failureReason! gatewayId refundId! signature! timestamp!
      /merchant/payment/external_gateway_refund/mark_failed#result: paymentId refundId status
      /merchant/payment/external_gateway_refund/mark_success#request: externalRefundId! gatewayId refundId! signature! timestamp!
      /merchant/payment/external_gateway_refund/mark_success#result: paymentId refundId status
      /merchant/payment/item/list#request: count page sortField sortType userId
      /merchant/payment/item/list#result: paymentItems:unibee.api.bean.PaymentItem total
      /merchant/payment/list#request: count countryCode currency email gatewayId page sortField sortType status userId
      /merchant/payment/list#result: paymentDetails:unibee.api.bean.detail.PaymentDetail total
      /merchant/payment/method_delete#request: gatewayId! paymentMethodId! userId!
      /merchant/payment/method_delete#result: ""
      /merchant/payment/method_get#request: gatewayId! paymentMethodId! userId!
      /merchant/payment/method_get#result: method:unibee.api.bean.PaymentMethod
      /merchant/payment/method_list#request: gatewayId! paymentId userId
      /merchant/payment/method_list#result: methodList:unibee.api.bean.PaymentMethod
      /merchant/payment/method_new#request: currency gatewayId! metadata redirectUrl subscriptionId type userId!
      /merchant/payment/method_new#result: method:unibee.api.bean.PaymentMethod url
      /merchant/payment/new#request: cancelUrl countryCode currency description email externalPaymentId externalUserId gasPayer gatewayId! gatewayPaymentType items:unibee.api.merchant.payment.Item metadata name paymentType paymentUIMode planId quantity redirectUrl sendInvoice totalAmount userId
      /merchant/payment/new#result: action externalPaymentId invoiceId link paymentId status
      /merchant/payment/refund/cancel#request: refundId!
      /merchant/payment/refund/cancel#result: ""
      /merchant/payment/refund/detail#request: refundId
      /merchant/payment/refund/detail#result: refundDetail:unibee.api.bean.detail.RefundDetail
      /merchant/payment/refund/list#request: currency email gatewayId paymentId! status userId
      /merchant/payment/refund/list#result: refundDetails:unibee.api.bean.detail.RefundDetail total
      /merchant/payment/refund/new#request: currency! externalRefundId! metadata paymentId! reason refundAmount!
      /merchant/payment/refund/new#result: externalRefundId paymentId refundId status
      /merchant/payment/timeline/list#request: amountEnd amountStart count createTimeEnd createTimeStart currency gatewayIds page searchKey sortField sortType status timelineTypes userId
      /merchant/payment/timeline/list#result: paymentTimeLines:unibee.api.bean.detail.PaymentTimelineDetail total
      /merchant/plan/activate#request: externalPlanId planId
      /merchant/plan/activate#result: ""
      /merchant/plan/active_price_change/confirm#request: confirmOldAmount! newAmount! planId! reason
      /merchant/plan/active_price_change/confirm#result: activeAffectedSubscriptions newAmount oldAmount planId totalAffectedSubscriptions
      /merchant/plan/active_price_change/preview#request: newAmount! planId!
      /merchant/plan/active_price_change/preview#result: activeAffectedSubscriptions newAmount oldAmount planId totalAffectedSubscriptions
      /merchant/plan/addons_binding#request: action! addonIds! onetimeAddonIds! planId!
      /merchant/plan/addons_binding#result: plan:unibee.api.bean.Plan
      /merchant/plan/archive#request: externalPlanId hardArchive planId
      /merchant/plan/archive#result: ""
      /merchant/plan/copy#request: externalPlanId planId
      /merchant/plan/copy#result: plan:unibee.api.bean.Plan
      /merchant/plan/delete#request: externalPlanId planId
      /merchant/plan/delete#result: ""
      /merchant/plan/detail#request: externalPlanId planId
      /merchant/plan/detail#result: plan:unibee.api.bean.detail.PlanDetail
      /merchant/plan/edit#request: addonIds amount autoUpgradePlanId cancelAtTrialEnd checkoutTemplateId compareAtAmount currency description disableAutoCharge externalPlanId gasPayer homeUrl imageUrl internalName intervalCount intervalUnit metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam multiCurrencies:unibee.api.bean.PlanMultiCurrency multiTrials:unibee.api.bean.PlanMultiTrial onetimeAddonIds planId! planName productDescription productId productName trialAmount trialDemand trialDurationTime usVATConfig:unibee.api.bean.USVATConfig
      /merchant/plan/edit#result: plan:unibee.api.bean.Plan
      /merchant/plan/list#request: billingIntervalMin count currency intervalCounts intervalUnits page planIds productIds publishStatus searchKey sortField sortType status type
      /merchant/plan/list#result: plans:unibee.api.bean.detail.PlanDetail total
      /merchant/plan/metric_limit_override#request: metadataOverride metricLimit:unibee.api.bean.PlanMetricLimitOverrideParam planId!
      /merchant/plan/metric_limit_override#result: metadataOverrideSuccess metricLimitOverrideSuccess
      /merchant/plan/new#request: addonIds amount! autoUpgradePlanId cancelAtTrialEnd checkoutTemplateId compareAtAmount currency! description disableAutoCharge externalPlanId gasPayer homeUrl imageUrl internalName intervalCount intervalUnit metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam multiCurrencies:unibee.api.bean.PlanMultiCurrency multiTrials:unibee.api.bean.PlanMultiTrial onetimeAddonIds planName! productDescription productId productName trialAmount trialDemand trialDurationTime type usVATConfig:unibee.api.bean.USVATConfig
      /merchant/plan/new#result: plan:unibee.api.bean.Plan
      /merchant/plan/publish#request: externalPlanId planId
      /merchant/plan/publish#result: ""
      /merchant/plan/unpublished#request: externalPlanId planId
      /merchant/plan/unpublished#result: ""
      /merchant/product/activate#request: productId!
      /merchant/product/activate#result: ""
      /merchant/product/copy#request: productId!
      /merchant/product/copy#result: product:unibee.api.bean.Product
      /merchant/product/delete#request: productId!
      /merchant/product/delete#result: ""
      /merchant/product/detail#request: productId!
      /merchant/product/detail#result: product:unibee.api.bean.Product
      /merchant/product/edit#request: description homeUrl imageUrl metadata productId! productName status usVATConfig:unibee.api.bean.USVATConfig
      /merchant/product/edit#result: product:unibee.api.bean.Product
      /merchant/product/inactivate#request: productId!
      /merchant/product/inactivate#result: ""
      /merchant/product/list#request: count page sortField sortType status
      /merchant/product/list#result: products:unibee.api.bean.Product total
      /merchant/product/new#request: description homeUrl imageUrl metadata productName status usVATConfig:unibee.api.bean.USVATConfig
      /merchant/product/new#result: product:unibee.api.bean.Product
      /merchant/role/delete#request: id!
      /merchant/role/delete#result: ""
      /merchant/role/edit#request: id! permissions!:unibee.api.bean.MerchantRolePermission role!
      /merchant/role/edit#result: ""
      /merchant/role/list#request: ""
      /merchant/role/list#result: merchantRoles:unibee.api.bean.MerchantRole total
      /merchant/role/new#request: permissions!:unibee.api.bean.MerchantRolePermission role!
      /merchant/role/new#result: ""
      /merchant/search/key_search#request: searchKey
      /merchant/search/key_search#result: matchInvoice:unibee.api.bean.Invoice matchUserAccounts:unibee.api.bean.detail.UserAccountDetail precisionMatchObject:unibee.api.merchant.search.PrecisionMatchObject
      /merchant/session/customer_portal_url#request: cancelUrl email externalUserId planId productId returnUrl userId vatCountryCode
      /merchant/session/customer_portal_url#result: url
      /merchant/session/new_session#request: address cancelUrl email! externalUserId firstName lastName password phone returnUrl
      /merchant/session/new_session#result: clientSession clientToken email externalUserId url userId
      /merchant/session/user_sub_update_url#request: cancelUrl email externalUserId planId productId returnUrl userId vatCountryCode
      /merchant/session/user_sub_update_url#result: url
      /merchant/setup_multi_currencies#request: multiCurrencyConfigs:unibee.api.bean.MerchantMultiCurrencyConfig
      /merchant/setup_multi_currencies#result: multiCurrencyConfigs:unibee.api.bean.MerchantMultiCurrencyConfig
      /merchant/subscription/active_subscription_import#request: StripePaymentMethod StripeUserId billingCycleAnchor countryCode createTime currentPeriodEnd currentPeriodStart discount:unibee.api.bean.ExternalDiscountParam email expectedTotalAmount externalPlanId externalSubscriptionId externalUserId features firstPaidTime gateway gatewayPaymentType metadata paypalAgreementToken paypalVaultId planId quantity taxPercentage vatNumber
      /merchant/subscription/active_subscription_import#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/active_temporarily#request: expireTime! subscriptionId!
      /merchant/subscription/active_temporarily#result: ""
      /merchant/subscription/add_new_trial_start#request: appendTrialEndHour! subscriptionId!
      /merchant/subscription/add_new_trial_start#result: ""
      /merchant/subscription/admin_note_list#request: count page subscriptionId!
      /merchant/subscription/admin_note_list#result: noteLists:unibee.api.merchant.subscription.AdminNoteRo
      /merchant/subscription/apply_subscription_next_invoice#request: applyPromoCreditAmount discountCode externalUserId productId subscriptionId userId
      /merchant/subscription/apply_subscription_next_invoice#result: invoice:unibee.api.bean.Invoice subscription:unibee.api.bean.Subscription subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/cancel#request: invoiceNow productId prorate reason subscriptionId userId
      /merchant/subscription/cancel#result: ""
      /merchant/subscription/cancel_at_period_end#request: productId subscriptionId userId
      /merchant/subscription/cancel_at_period_end#result: ""
      /merchant/subscription/cancel_last_cancel_at_period_end#request: productId subscriptionId userId
      /merchant/subscription/cancel_last_cancel_at_period_end#result: ""
      /merchant/subscription/change_currency#request: currency! subscriptionId!
      /merchant/subscription/change_currency#result: ""
      /merchant/subscription/change_due_day#request: dueDay! subscriptionId!
      /merchant/subscription/change_due_day#result: ""
      /merchant/subscription/change_gateway#request: gatewayId! paymentMethodId subscriptionId!
      /merchant/subscription/change_gateway#result: ""
      /merchant/subscription/config#request: ""
      /merchant/subscription/config#result: config:unibee.api.bean.SubscriptionConfig
      /merchant/subscription/config/update#request: downgradeEffectImmediately downgradeNonImmediatelyEffectBeforePeriodEnd gatewayVATRule:unibee.api.bean.MerchantVatRule incompleteExpireTime invoiceEmail showZeroInvoice tryAutomaticPaymentBeforePeriodEnd upgradeProration
      /merchant/subscription/config/update#result: config:unibee.api.bean.SubscriptionConfig
      /merchant/subscription/create_preview#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount currency discountCode email externalUserId freeInInitialPeriod freeTimeEnd gatewayId gatewayPaymentType planId! quantity taxPercentage trialEnd user:unibee.api.bean.NewUser userId vatCountryCode vatNumber
      /merchant/subscription/create_preview#result: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage email gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.Invoice originAmount otherActiveSubscriptionId otherPendingCryptoSubscription:unibee.api.bean.detail.SubscriptionDetail plan:unibee.api.bean.Plan quantity recurringDiscountCode subscriptionAmountExcludingTax taxAmount taxPercentage totalAmount trialEnd userId vatCountryCode vatCountryName vatNumber vatNumberValidate:unibee.api.bean.ValidResult vatNumberValidateMessage
      /merchant/subscription/create_submit#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount cancelUrl confirmCurrency confirmTotalAmount currency discount:unibee.api.bean.ExternalDiscountParam discountCode email externalUserId freeInInitialPeriod freeTimeEnd gatewayId gatewayPaymentType metadata paymentMethodId paymentUIMode planId! productData:unibee.api.bean.PlanProductParam quantity returnUrl splitPayment startIncomplete taxPercentage trialEnd user:unibee.api.bean.NewUser userId vatCountryCode vatNumber
      /merchant/subscription/create_submit#result: action invoiceId link otherPendingCryptoSubscription:unibee.api.bean.detail.SubscriptionDetail paid paymentId subscription:unibee.api.bean.Subscription token user:unibee.api.bean.UserAccount
      /merchant/subscription/detail#request: subscriptionId!
      /merchant/subscription/detail#result: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      /merchant/subscription/history_subscription_import#request: countryCode currentPeriodEnd currentPeriodStart email externalPlanId externalSubscriptionId externalUserId gateway gatewayPaymentType metadata planId quantity taxPercentage totalAmount
      /merchant/subscription/history_subscription_import#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/list#request: Email amountEnd amountStart count createTimeEnd createTimeStart currency externalUserId page planIds productIds searchKey sortField sortType status userId
      /merchant/subscription/list#result: subscriptions:unibee.api.bean.detail.SubscriptionDetail total
      /merchant/subscription/metadata_update#request: metadata subscriptionId
      /merchant/subscription/metadata_update#result: ""
      /merchant/subscription/new_admin_note#request: note! subscriptionId!
      /merchant/subscription/new_admin_note#result: ""
      /merchant/subscription/new_onetime_addon_payment#request: addonId! applyPromoCredit applyPromoCreditAmount cancelUrl currency discountAmount discountCode discountPercentage gatewayId gatewayPaymentType metadata quantity! returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/new_onetime_addon_payment#result: invoice:unibee.api.bean.Invoice link paid subscriptionOnetimeAddon:unibee.api.bean.SubscriptionOnetimeAddon
      /merchant/subscription/new_onetime_addon_preview#request: addonId! applyPromoCredit applyPromoCreditAmount currency discountAmount discountCode discountPercentage gatewayId gatewayPaymentType metadata quantity! subscriptionId taxPercentage userId
      /merchant/subscription/new_onetime_addon_preview#result: addon:unibee.api.bean.Plan applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage email invoice:unibee.api.bean.Invoice originAmount quantity taxAmount taxPercentage totalAmount userId vatNumber
      /merchant/subscription/onetime_addon_purchase_list#request: addonIds count createTimeEnd createTimeStart page periodEnd periodStart status subscriptionIds userId!
      /merchant/subscription/onetime_addon_purchase_list#result: subscriptionOnetimeAddons:unibee.api.bean.detail.SubscriptionOnetimeAddonDetail
      /merchant/subscription/payment/new#request: cancelUrl countryCode currency description email externalPaymentId externalUserId gasPayer gatewayId! items:unibee.api.merchant.payment.Item metadata name planId redirectUrl totalAmount userId
      /merchant/subscription/payment/new#result: action externalPaymentId link paymentId status
      /merchant/subscription/pending_update_detail#request: subscriptionPendingUpdateId!
      /merchant/subscription/pending_update_detail#result: SubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/pending_update_list#request: count page sortField sortType subscriptionId!
      /merchant/subscription/pending_update_list#result: subscriptionPendingUpdateDetails:unibee.api.bean.detail.SubscriptionPendingUpdateDetail total
      /merchant/subscription/preview_subscription_next_invoice#request: externalUserId productId subscriptionId userId
      /merchant/subscription/preview_subscription_next_invoice#result: invoice:unibee.api.bean.Invoice subscription:unibee.api.bean.Subscription subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/renew#request: applyPromoCredit applyPromoCreditAmount cancelUrl discount:unibee.api.bean.ExternalDiscountParam discountCode gatewayId gatewayPaymentType manualPayment metadata paymentUIMode productData:unibee.api.bean.PlanProductParam productId returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/renew#result: action invoiceId link paid paymentId subscription:unibee.api.bean.Subscription
      /merchant/subscription/renew_preview#request: applyPromoCredit applyPromoCreditAmount discount:unibee.api.bean.ExternalDiscountParam discountCode gatewayId gatewayPaymentType metadata productData:unibee.api.bean.PlanProductParam productId subscriptionId taxPercentage userId
      /merchant/subscription/renew_preview#result: applyPromoCredit currency discountAmount invoice:unibee.api.bean.Invoice originAmount subscription:unibee.api.bean.Subscription taxAmount totalAmount
      /merchant/subscription/timeline_list#request: count page sortField sortType userId
      /merchant/subscription/timeline_list#result: subscriptionTimeLines:unibee.api.bean.detail.SubscriptionTimeLineDetail total
      /merchant/subscription/update_preview#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount currency discountCode effectImmediate gatewayId newPlanId! prorationDate quantity subscriptionId!
      /merchant/subscription/update_preview#result: applyPromoCredit currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountMessage invoice:unibee.api.bean.Invoice nextPeriodInvoice:unibee.api.bean.Invoice originAmount prorationDate totalAmount
      /merchant/subscription/update_submit#request: addonParams:unibee.api.bean.PlanAddonParam applyPromoCredit applyPromoCreditAmount cancelUrl confirmCurrency confirmTotalAmount currency discount:unibee.api.bean.ExternalDiscountParam discountCode effectImmediate gatewayId gatewayPaymentType manualPayment metadata newPlanId! paymentUIMode productData:unibee.api.bean.PlanProductParam prorationDate quantity! returnUrl subscriptionId taxPercentage userId
      /merchant/subscription/update_submit#result: action invoiceId link note paid paymentId subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail
      /merchant/subscription/user_pending_crypto_subscription_detail#request: externalUserId productId userId
      /merchant/subscription/user_pending_crypto_subscription_detail#result: subscription:unibee.api.bean.detail.SubscriptionDetail
      /merchant/subscription/user_subscription_detail#request: externalUserId productId userId
      /merchant/subscription/user_subscription_detail#result: addons:unibee.api.bean.PlanAddonDetail gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      /merchant/track/setup_segment#request: serverSideSecret! userPortalSecret!
      /merchant/track/setup_segment#result: ""
      /merchant/update#request: address companyLogo companyName companyRegistryCode companyVatNumber countryCode countryName defaultCurrency email phone timeZone
      /merchant/update#result: merchant:unibee.api.bean.Merchant
      /merchant/update_cname_domain#request: domain!
      /merchant/update_cname_domain#result: ""
      /merchant/update_portal_host_domain#request: domain!
      /merchant/update_portal_host_domain#result: ""
      /merchant/user/admin_note_list#request: count page userId!
      /merchant/user/admin_note_list#result: noteLists:unibee.api.bean.detail.UserAdminNoteDetail
      /merchant/user/change_email#request: externalUserId newEmail! userId
      /merchant/user/change_email#result: ""
      /merchant/user/change_gateway#request: gatewayId! gatewayPaymentType gatewayUserId paymentMethodId userId!
      /merchant/user/change_gateway#result: ""
      /merchant/user/clear_auto_charge_method#request: userId!
      /merchant/user/clear_auto_charge_method#result: ""
      /merchant/user/count#request: createTimeEnd createTimeStart
      /merchant/user/count#result: total
      /merchant/user/delete#request: forceDelete userId!
      /merchant/user/delete#result: ""
      /merchant/user/get#request: userId!
      /merchant/user/get#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/list#request: count createTimeEnd createTimeStart deleteInclude email externalUserId firstName gatewayIds lastName page planIds searchKey sortField sortType status subStatus subscriptionId userId
      /merchant/user/list#result: total userAccounts:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/new#request: address email! externalUserId firstName language lastName password phone
      /merchant/user/new#result: user:unibee.api.bean.UserAccount
      /merchant/user/new_admin_note#request: note! userId!
      /merchant/user/new_admin_note#result: ""
      /merchant/user/resume_user#request: userId
      /merchant/user/resume_user#result: ""
      /merchant/user/search#request: searchKey
      /merchant/user/search#result: userAccounts:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/suspend_user#request: userId
      /merchant/user/suspend_user#result: ""
      /merchant/user/update#request: LinkedIn address city companyName countryCode countryName email externalUserId facebook firstName gatewayId gatewayPaymentType language lastName metadata otherSocialInfo paymentMethodId phone registrationNumber state telegram tiktok type userId vATNumber weChat whatsApp zipCode
      /merchant/user/update#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/user/update_external_user_id#request: email externalUserId! userId
      /merchant/user/update_external_user_id#result: user:unibee.api.bean.detail.UserAccountDetail
      /merchant/vat/country_list#request: ""
      /merchant/vat/country_list#result: vatCountryList:unibee.api.bean.VatCountryRate
      /merchant/vat/init_default_gateway#request: ""
      /merchant/vat/init_default_gateway#result: ""
      /merchant/vat/setup_gateway#request: IsDefault data! gatewayName!
      /merchant/vat/setup_gateway#result: data
      /merchant/vat/setup_global_us_vat_config#request: global_us_vat_config:unibee.api.bean.USVATGlobalConfig
      /merchant/vat/setup_global_us_vat_config#result: ""
      /merchant/vat/setup_us_vat_gateway#request: apiKeys:unibee.api.bean.USVATGatewayConnectionAPIKeys gatewayName! isDefault
      /merchant/vat/setup_us_vat_gateway#result: ""
      /merchant/vat/us_vat_category_list#request: ""
      /merchant/vat/us_vat_category_list#result: categoryList:unibee.api.bean.USVATGatewayProductTaxCode
      /merchant/vat/us_vat_upload_history_list#request: count gatewayName invoiceId page uploadType
      /merchant/vat/us_vat_upload_history_list#result: historyList:unibee.api.bean.MerchantUsVatGatewayCalculateHistory total
      /merchant/vat/us_vat_validate_address#request: address:unibee.api.bean.USAddress
      /merchant/vat/us_vat_validate_address#result: addresses:unibee.api.bean.USAddress
      /merchant/vat/vat_number_validate#request: vatNumber!
      /merchant/vat/vat_number_validate#result: vatNumberValidate:unibee.api.bean.ValidResult
      /merchant/vat/vat_number_validate_history#request: count countryCode createTimeEnd createTimeStart page searchKey sortField sortType status validateGateway vatNumber
      /merchant/vat/vat_number_validate_history#result: numberValidateHistoryList:unibee.api.bean.MerchantVatNumberVerifyHistory total
      /merchant/vat/vat_number_validate_history_activate#request: companyAddress companyName countryCode historyId
      /merchant/vat/vat_number_validate_history_activate#result: ""
      /merchant/vat/vat_number_validate_history_deactivate#request: historyId
      /merchant/vat/vat_number_validate_history_deactivate#result: ""
      /merchant/webhook/delete_endpoint#request: endpointId!
      /merchant/webhook/delete_endpoint#result: ""
      /merchant/webhook/endpoint_list#request: ""
      /merchant/webhook/endpoint_list#result: endpointList:unibee.api.bean.MerchantWebhookEndpoint zapierCredential:unibee.api.bean.MerchantZapierCredential
      /merchant/webhook/endpoint_log_list#request: count endpointId! page
      /merchant/webhook/endpoint_log_list#result: endpointLogList:unibee.api.bean.MerchantWebhookLog total
      /merchant/webhook/event_list#request: ""
      /merchant/webhook/event_list#result: eventList
      /merchant/webhook/get_webhook_secret#request: ""
      /merchant/webhook/get_webhook_secret#result: secret
      /merchant/webhook/new_endpoint#request: events url!
      /merchant/webhook/new_endpoint#result: ""
      /merchant/webhook/remove_webhook_zapier_connect#request: ""
      /merchant/webhook/remove_webhook_zapier_connect#result: ""
      /merchant/webhook/resend#request: logId!
      /merchant/webhook/resend#result: sendResult
      /merchant/webhook/update_endpoint#request: endpointId! events url!
      /merchant/webhook/update_endpoint#result: ""
      /merchant/webhook/webhook_zapier_connect_url#request: returnUrl
      /merchant/webhook/webhook_zapier_connect_url#result: zapierConnectUrl
      unibee.api.bean.CreditAccount: amount createTime currency currencyAmount exchangeRate id payoutEnable rechargeEnable totalDecrementAmount totalIncrementAmount type userId
      unibee.api.bean.CreditConfig: createTime currency description discountCodeExclusive exchangeRate id logo logoUrl merchantId metaData name payoutEnable previewDefaultUsed rechargeEnable recurring totalDecrementAmount totalIncrementAmount type
      unibee.api.bean.CreditConfigStatistics: id totalDecrementAmount totalIncrementAmount
      unibee.api.bean.CreditPayout: creditAmount currencyAmount exchangeRate
      unibee.api.bean.CreditRecharge: accountType createTime creditId currency description gatewayId id invoiceId name paidTime paymentAmount paymentId rechargeId rechargeStatus totalAmount totalRefundAmount userId
      unibee.api.bean.CreditTransaction: accountType bizId by createTime creditAmountAfter creditAmountBefore creditId currency deltaAmount deltaCurrencyAmount description exchangeRate id invoiceId merchantId name transactionId transactionType userId
      unibee.api.bean.Currency: Currency Scale Symbol
      unibee.api.bean.EmailGatewayConnectionAPIKeys: apiKey apiSecret authType oauthToken password skipTLSVerify smtpHost smtpPort useTLS username
      unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate: apiKey apiSecret authType oauthToken password skipTLSVerify smtpHost smtpPort useTLS username
      unibee.api.bean.EmailLocalizationTemplate: content language title
      unibee.api.bean.EventMetricCharge: chargeAmount chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam currency currentValue graduatedStep:unibee.api.bean.MetricPlanChargeGraduatedStep planId totalChargeAmount unitAmount
      unibee.api.bean.ExternalDiscountParam: cycleLimit discountAmount discountPercentage endTime metadata recurring
      unibee.api.bean.GatewayCurrencyExchange: exchange_amount exchange_rate from_currency to_currency
      unibee.api.bean.GroupPlanIntervalSelector: intervalCount intervalUnit
      unibee.api.bean.GroupPlanSelector: currency groupPlanIntervalSelector:unibee.api.bean.GroupPlanIntervalSelector type
      unibee.api.bean.Invoice: PaymentMethodId autoCharge billingCycleAnchor bizType countryCode createFrom creditAccount:unibee.api.bean.CreditAccount creditPayout:unibee.api.bean.CreditPayout cryptoAmount cryptoCurrency currency data dayUtilDue discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime gatewayId id invoiceId invoiceName lines:unibee.api.bean.InvoiceItemSimplify link metadata originAmount partialCreditPaidAmount paymentId paymentLink paymentType periodEnd periodStart planSnapshot:unibee.api.bean.InvoicePlanSnapshot productName promoCreditAccount:unibee.api.bean.CreditAccount promoCreditDiscountAmount promoCreditPayout:unibee.api.bean.CreditPayout promoCreditTransaction:unibee.api.bean.CreditTransaction prorationDate prorationScale refundId sendNote sendStatus status subscriptionAmount subscriptionAmountExcludingTax subscriptionId taxAmount taxPercentage totalAmount totalAmountExcludingTax trialEnd userId userMetricChargeForInvoice:unibee.api.bean.UserMetricChargeInvoiceItemEntity vatNumber
      unibee.api.bean.InvoiceItemSimplify: amount amountExcludingTax currency description discountAmount discountCode fromAddress:unibee.api.bean.USAddress lineId metricCharge:unibee.api.bean.UserMetricChargeInvoiceItem name nexusAddresses:unibee.api.bean.USAddress originAmount originUnitAmountExcludeTax pdfDescription periodEnd periodStart plan:unibee.api.bean.Plan planMetricChargeConfigs:unibee.api.bean.InvoiceMetricCharge planMetricLimitConfigs:unibee.api.bean.InvoiceMetricLimit proration prorationDate prorationScale quantity tax taxCode taxPercentage toAddress:unibee.api.bean.USAddress unitAmountExcludingTax ustaxAlert
      unibee.api.bean.InvoiceMetricCharge: chargeType metricCode metricId metricName metricType standardAmount standardStartValue
      unibee.api.bean.InvoiceMetricLimit: metricCode metricId metricLimit metricName metricType
      unibee.api.bean.InvoicePlanSnapshot: addons:unibee.api.bean.PlanAddonDetail autoCharge chargeType multiCurrencySnapshot:unibee.api.bean.PlanMultiCurrencySnapshot plan:unibee.api.bean.Plan previousAddons:unibee.api.bean.PlanAddonDetail previousPlan:unibee.api.bean.Plan
      unibee.api.bean.Merchant: address companyLogo companyName companyRegistryCode companyVatNumber countryCode countryName createTime email homeUrl host id location name phone timeZone type userId
      unibee.api.bean.MerchantBatchDiscountCode: advance billingType childCodeCount code codePrefix createTime currency cycleLimit discountAmount discountPercentage discountType endTime id invoiceId isDeleted isRedeemed merchantId metadata name parentTemplateCode paymentId planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planId planIds planName quantity redeemedAt redeemedByEmail startTime status subscriptionId type upgradeLongerOnly upgradeOnly usedChildCodeCount userLimit userScope
      unibee.api.bean.MerchantBatchDiscountCodeTemplate: advance billingType childCodeCount code codePrefix createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted merchantId metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime status type upgradeLongerOnly upgradeOnly usedChildCodeCount userLimit userScope
      unibee.api.bean.MerchantCheckout: createTime data description id isDefault merchantId name stagingData updateTime
      unibee.api.bean.MerchantCountryConfig: countryCode merchantId name
      unibee.api.bean.MerchantCurrencyConfig: autoExchange currency exchangeRate
      unibee.api.bean.MerchantDiscountCode: advance billingType code createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted merchantId metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds quantity startTime status upgradeLongerOnly upgradeOnly userLimit userScope
      unibee.api.bean.MerchantEmailTemplate: VariableGroups:unibee.api.bean.TemplateVariableGroup createTime gatewayTemplateId id languageData:unibee.api.bean.EmailLocalizationTemplate localizationVersions:unibee.api.bean.MerchantLocalizationVersion merchantId status templateAttachName templateContent templateDescription templateName templateTitle updateTime
      unibee.api.bean.MerchantLocalizationEmailTemplate: activate attach localizations:unibee.api.bean.EmailLocalizationTemplate templateDescription templateName
      unibee.api.bean.MerchantLocalizationVersion: activate localizations:unibee.api.bean.EmailLocalizationTemplate versionId versionName
      unibee.api.bean.MerchantMember: createTime email firstName id isBlankPasswd isOwner lastName merchantId metadata mobile oauthAccounts:unibee.api.bean.Oauth totpType
      unibee.api.bean.MerchantMemberDevice: currentDevice identity ipAddress lastActiveTime lastLoginTime lastTotpVerificationTime name status
      unibee.api.bean.MerchantMetric: aggregationProperty aggregationType archived carryoverProrationEnabled code createTime gmtModify id merchantId metaData metricDescription metricName prorationRefundEnabled type unit
      unibee.api.bean.MerchantMetricEvent: aggregationPropertyData aggregationPropertyInt aggregationPropertyString chargeInvoiceId createTime eventCharge:unibee.api.bean.EventMetricCharge externalEventId id merchantId metricId metricLimit subscriptionIds subscriptionPeriodEnd subscriptionPeriodStart used userId
      unibee.api.bean.MerchantMultiCurrencyConfig: currencyConfigs:unibee.api.bean.MerchantCurrencyConfig defaultCurrency lastUpdateTime name
      unibee.api.bean.MerchantRole: createTime id merchantId permissions:unibee.api.bean.MerchantRolePermission role
      unibee.api.bean.MerchantRolePermission: group permissions
      unibee.api.bean.MerchantUsVatGatewayCalculateHistory: createTime gatewayName id invoiceId mark request requestId response userId
      unibee.api.bean.MerchantVatNumberVerifyHistory: companyAddress companyName countryCode createTime id manualValidate merchantId status validateGateway validateMessage vatNumber
      unibee.api.bean.MerchantVatRule: gatewayNames ignoreVatNumber taxPercentage validCountryCodes
      unibee.api.bean.MerchantWebhookEndpoint: createTime gmtModify id merchantId type webhookEvents webhookUrl
      unibee.api.bean.MerchantWebhookLog: body createTime endpointId id mamo merchantId reconsumeCount requestId response webhookEvent webhookUrl
      unibee.api.bean.MerchantZapierCredential: endpointIds
      unibee.api.bean.MetricPlanChargeGraduatedStep: endValue flatAmount perAmount startValue
      unibee.api.bean.MetricPlanChargeLine: amount flatAmount quantity step unitAmount
      unibee.api.bean.NewUser: address city companyName countryCode email! externalUserId firstName language lastName phone registrationNumber state type userName vatNumber zipCode
      unibee.api.bean.Oauth: email emailVerified image name provider providerId
      unibee.api.bean.Payment: action authorizeComment authorizeReason authorizeStatus autoCharge automatic balanceAmount billingReason cancelTime countryCode createTime cryptoAmount cryptoCurrency currency externalPaymentId failureReason gasPayer gatewayCurrencyExchange:unibee.api.bean.GatewayCurrencyExchange gatewayId gatewayPaymentId gatewayPaymentType invoiceId lastError link merchantId metadata paidTime paymentAmount paymentId refundAmount returnUrl splitSequence status subscriptionId totalAmount userId
      unibee.api.bean.PaymentItem: amount bizType createTime currency description id invoiceId merchantId name paymentId quantity status subscriptionId uniqueId unitAmount userId
      unibee.api.bean.PaymentMethod: data id isDefault type
      unibee.api.bean.Plan: amount autoUpgradePlanId bindingAddonIds bindingOnetimeAddonIds cancelAtTrialEnd checkoutTemplateId checkoutUrl compareAtAmount createTime currency description disableAutoCharge externalPlanId extraMetricData gasPayer homeUrl id imageUrl internalName intervalCount intervalUnit merchantId metadata metricLimits:unibee.api.bean.PlanMetricLimitParam metricMeteredCharge:unibee.api.bean.PlanMetricMeteredChargeParam metricRecurringCharge:unibee.api.bean.PlanMetricMeteredChargeParam multiCurrencies:unibee.api.bean.PlanMultiCurrency multiTrials:unibee.api.bean.PlanMultiTrial planName productId publishStatus status taxPercentage trialAmount trialDemand trialDurationTime type usVATConfig:unibee.api.bean.USVATConfig
      unibee.api.bean.PlanAddonDetail: addonPlan:unibee.api.bean.Plan quantity
      unibee.api.bean.PlanAddonParam: addonPlanId quantity
      unibee.api.bean.PlanMetricLimitOverrideParam: metricCode metricId metricLimit!
      unibee.api.bean.PlanMetricLimitParam: metricId metricLimit
      unibee.api.bean.PlanMetricMeteredChargeParam: chargeType graduatedAmounts:unibee.api.bean.MetricPlanChargeGraduatedStep metricId standardAmount standardStartValue
      unibee.api.bean.PlanMultiCurrency: amount autoExchange currency disable exchangeRate fixedAmount
      unibee.api.bean.PlanMultiCurrencyRate: from rate to
      unibee.api.bean.PlanMultiCurrencySnapshot: chargeCurrency rates:unibee.api.bean.PlanMultiCurrencyRate
      unibee.api.bean.PlanMultiTrial: intervalCount intervalUnit metadata name trialCompareAtPrice trialDuration trialPrice
      unibee.api.bean.PlanProductParam: description name
      unibee.api.bean.Product: createTime description homeUrl id imageUrl isDeleted merchantId metaData productName status usVATConfig:unibee.api.bean.USVATConfig
      unibee.api.bean.Refund: countryCode createTime currency externalRefundId gatewayCurrencyExchange:unibee.api.bean.GatewayCurrencyExchange gatewayId gatewayRefundId invoiceId merchantId metadata paymentId refundAmount refundComment refundCommentExplain refundId refundTime returnUrl status subscriptionId type userId
      unibee.api.bean.Sender: address name
      unibee.api.bean.SplitPaymentInfo: createTime currency gatewayId gatewayName link paidTime paymentId splitSequence status totalAmount
      unibee.api.bean.Subscription: addonData amount billingCycleAnchor cancelAtPeriodEnd cancelOrExpireTime cancelReason countryCode createTime currency currentPeriodEnd currentPeriodPaid currentPeriodStart defaultPaymentMethodId dunningTime externalSubscriptionId features firstPaidTime gasPayer gatewayId gatewayStatus id lastUpdateTime latestInvoiceId merchantId metadata multiTrial:unibee.api.bean.SubscriptionMultiTrial originalPeriodEnd pendingUpdateId planId productId quantity returnUrl status subscriptionId taskTime taxPercentage testClock trialEnd type userId vatNumber
      unibee.api.bean.SubscriptionConfig: downgradeEffectImmediately downgradeNonImmediatelyEffectBeforePeriodEnd fiatExchangeApiKey gatewayVATRule incompleteExpireTime invoiceEmail invoicePdfGenerate showZeroInvoice tryAutomaticPaymentBeforePeriodEnd upgradeProration
      unibee.api.bean.SubscriptionMultiTrial: currency currentIndex finished planId regularPrice startedAt trials:unibee.api.bean.SubscriptionMultiTrialItem version
      unibee.api.bean.SubscriptionMultiTrialItem: compareAtPrice duration intervalCount intervalUnit metadata name price
      unibee.api.bean.SubscriptionOnetimeAddon: addonId createTime id invoiceId isDeleted metadata paymentId paymentLink quantity status subscriptionId
      unibee.api.bean.TemplateVariable: variableName
      unibee.api.bean.TemplateVariableGroup: groupName variables:unibee.api.bean.TemplateVariable
      unibee.api.bean.USAddress: address city countryCode state verified zipCode
      unibee.api.bean.USVATConfig: active fromAddress:unibee.api.bean.USAddress nexusAddresses:unibee.api.bean.USAddress sellOnUSOnly taxCode toAddress:unibee.api.bean.USAddress
      unibee.api.bean.USVATGatewayConnectionAPIKeys: apiKey apiSecret
      unibee.api.bean.USVATGatewayProductTaxCode: category description name taxCode
      unibee.api.bean.USVATGlobalConfig: active availableGatewayNames checkAddressViaGateway defaultGatewayName fromAddress:unibee.api.bean.USAddress nexusAddresses:unibee.api.bean.USAddress taxCode toAddress:unibee.api.bean.USAddress uploadInvoiceToGateway
      unibee.api.bean.UserAccount: address avatarUrl billingType birthday city companyName countryCode countryName createTime custom email externalUserId facebook firstName gatewayId gatewayPaymentType gender id isRisk isSpecial language lastLoginAt lastName linkedIn merchantId metadata mobile otherSocialInfo paymentMethod phone recurringAmount registrationNumber school state status subscriptionId subscriptionName subscriptionStatus taxPercentage telegram tikTok timeZone type userName vATNumber version weChat whatsAPP zipCode
      unibee.api.bean.UserMetricChargeInvoiceItem: CurrentUsedValue chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam description lines:unibee.api.bean.MetricPlanChargeLine maxEventId metricId! minEventId name totalChargeAmount
      unibee.api.bean.UserMetricChargeInvoiceItemEntity: meteredChargeStats:unibee.api.bean.UserMetricChargeInvoiceItem recurringChargeStats:unibee.api.bean.UserMetricChargeInvoiceItem
      unibee.api.bean.ValidResult: companyAddress companyName countryCode underMaintenance valid validateMessage vatNumber
      unibee.api.bean.VatCountryRate: countryCode countryName gateway id isEU mamo standardTaxPercentage vatSupport
      unibee.api.bean.detail.CreditAccountDetail: amount createTime currency currencyAmount exchangeRate id totalDecrementAmount totalIncrementAmount type user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.CreditNoteDetail: bizType countryCode createFrom createTime currency discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime gateway:unibee.api.bean.detail.Gateway gatewayId id invoiceId invoiceName lines:unibee.api.bean.InvoiceItemSimplify link merchantId message metadata originAmount originalPaymentInvoice:unibee.api.bean.Invoice paidTime partialCreditPaidAmount payment:unibee.api.bean.Payment paymentId periodEnd periodStart planSnapshot:unibee.api.bean.InvoicePlanSnapshot productName promoCreditDiscountAmount promoCreditTransaction:unibee.api.bean.CreditTransaction refund:unibee.api.bean.Refund refundId status subscription:unibee.api.bean.Subscription subscriptionAmount subscriptionAmountExcludingTax subscriptionId taxAmount taxPercentage totalAmount totalAmountExcludingTax userId userSnapshot:unibee.api.bean.UserAccount vatNumber
      unibee.api.bean.detail.CreditTransactionDetail: accountType adminMember:unibee.api.bean.MerchantMember bizId by createTime creditAccount:unibee.api.bean.CreditAccount creditAmountAfter creditAmountBefore currency deltaAmount deltaCurrencyAmount description exchangeRate id invoiceId merchantId name transactionId transactionType user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.Gateway: IsSetupFinished archive autoChargeEnabled bank:unibee.api.bean.detail.GatewayBank companyIssuer:unibee.api.bean.detail.GatewayCompanyIssuer countryConfig createTime currency currencyExchange:unibee.api.bean.detail.GatewayCurrencyExchange currencyExchangeEnabled defaultGatewayPaymentType:unibee.internal.interface.GatewayPaymentType description displayName gatewayIcons gatewayId gatewayKey gatewayLogo gatewayName gatewayPaymentTypes:unibee.internal.interface.GatewayPaymentType gatewaySecret gatewayType gatewayWebhookIntegrationLink gatewayWebsiteLink isDefault metadata minimumAmount name privateSecretName publicKeyName setupGatewayPaymentTypes:unibee.internal.interface.GatewayPaymentType sort subGateway subGatewayName webhookEndpointUrl webhookSecret
      unibee.api.bean.detail.GatewayBank: ABARoutingNumber CNAPS Remarks accountHolder! accountNumber address! bankName bic bsbCode iban swiftCode
      unibee.api.bean.detail.GatewayCompanyIssuer: issueAddress issueCompanyName issueLogo issueRegNumber issueVatNumber
      unibee.api.bean.detail.GatewayCurrencyExchange: exchange_rate from_currency to_currency
      unibee.api.bean.detail.GatewaySort: gatewayId gatewayName sort
      unibee.api.bean.detail.InvoiceDetail: PaymentMethodId autoCharge billingCycleAnchor bizType countryCode createFrom createTime cryptoAmount cryptoCurrency currency dayUtilDue discount:unibee.api.bean.MerchantDiscountCode discountAmount discountCode finishTime gateway:unibee.api.bean.detail.Gateway gatewayId gatewayInvoicePdf gatewayPaymentId gatewayPaymentType gatewayStatus gatewayUserId gmtCreate gmtModify id invoiceId invoiceName isDeleted lines:unibee.api.bean.InvoiceItemSimplify link merchant:unibee.api.bean.Merchant merchantId message metadata originAmount originalPaymentInvoice:unibee.api.bean.Invoice paidTime partialCreditPaidAmount payment:unibee.api.bean.Payment paymentId paymentType periodEnd periodStart planSnapshot:unibee.api.bean.InvoicePlanSnapshot productName promoCreditDiscountAmount promoCreditTransaction:unibee.api.bean.CreditTransaction prorationDate refund:unibee.api.bean.Refund refundId sendEmail sendNote sendPdf sendStatus status subscription:unibee.api.bean.Subscription subscriptionAmount subscriptionAmountExcludingTax subscriptionId subscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail taxAmount taxPercentage totalAmount totalAmountExcludingTax trialEnd uniqueId userAccount:unibee.api.bean.UserAccount userId userMetricChargeForInvoice:unibee.api.bean.UserMetricChargeInvoiceItemEntity userSnapshot:unibee.api.bean.UserAccount vatNumber
      unibee.api.bean.detail.MerchantDiscountCodeDetail: advance billingType code createTime currency cycleLimit discountAmount discountPercentage discountType endTime id isDeleted liveQuantity merchantId metadata name planApplyGroup:unibee.api.bean.GroupPlanSelector planApplyType planIds plans:unibee.api.bean.Plan quantity quantityUsed startTime status upgradeLongerOnly upgradeOnly userLimit userScope
      unibee.api.bean.detail.MerchantEmailHistoryDetail: attachFile content createTime email gatewayName id merchantId response status title
      unibee.api.bean.detail.MerchantEmailHistoryStatistics: totalFail totalSend totalSuccess
      unibee.api.bean.detail.MerchantMemberDetail: MemberGroupPermission:unibee.api.bean.MerchantRolePermission MemberRoles:unibee.api.bean.MerchantRole createTime currentDeviceIdentity deviceList:unibee.api.bean.MerchantMemberDevice email firstName id isBlankPasswd isOwner lastName merchantId mobile oauthAccounts:unibee.api.bean.Oauth status totpType
      unibee.api.bean.detail.MerchantMetricEventDetail: aggregationPropertyData aggregationPropertyInt aggregationPropertyString chargeInvoice:unibee.api.bean.Invoice chargeInvoiceId chargeStatus createTime eventCharge:unibee.api.bean.EventMetricCharge externalEventId id merchantId merchantMetric:unibee.api.bean.MerchantMetric metricId metricLimit subscriptionIds subscriptionPeriodEnd subscriptionPeriodStart used user:unibee.api.bean.UserAccount userId
      unibee.api.bean.detail.MerchantMetricPlanChargeDetail: chargeType graduatedAmounts:unibee.api.bean.MetricPlanChargeGraduatedStep merchantMetric:unibee.api.bean.MerchantMetric metricId! standardAmount standardStartValue
      unibee.api.bean.detail.MerchantMetricPlanLimitDetail: createTime gmtModify id merchantId merchantMetric:unibee.api.bean.MerchantMetric metricId metricLimit planId quantity
      unibee.api.bean.detail.MerchantOperationLogDetail: createTime discountCode id invoiceId member:unibee.api.bean.detail.MerchantMemberDetail memberId merchantId optAccount optAccountId optAccountType optContent optTarget planId subscriptionId userId
      unibee.api.bean.detail.MerchantUserDiscountCodeDetail: applyAmount code createTime currency id invoiceId merchantId paymentId plan:unibee.api.bean.Plan recurring status subscriptionId user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.MetricLimitQuotaDetail: adjustmentTime id merchantMemberEmail merchantMemberId previousPeriodLimit previousPeriodUsed quotaAmount quotaType reason
      unibee.api.bean.detail.PaymentDetail: gateway:unibee.api.bean.detail.Gateway invoice:unibee.api.bean.detail.InvoiceDetail payment:unibee.api.bean.Payment user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.PaymentTimelineDetail: autoCharge createTime currency externalTransactionId failureReason fullRefund gatewayId id invoiceId merchantId payment:unibee.api.bean.Payment paymentId refund:unibee.api.bean.Refund refundId status subscriptionId timelineType totalAmount transactionId userId
      unibee.api.bean.detail.PlanDetail: addonIds addons:unibee.api.bean.Plan checkAddressViaGateway globalUSVATActive metricMeteredCharge:unibee.api.bean.detail.MerchantMetricPlanChargeDetail metricPlanLimits:unibee.api.bean.detail.MerchantMetricPlanLimitDetail metricRecurringCharge:unibee.api.bean.detail.MerchantMetricPlanChargeDetail onetimeAddonIds onetimeAddons:unibee.api.bean.Plan plan:unibee.api.bean.Plan product:unibee.api.bean.Product sellOnUSOnly
      unibee.api.bean.detail.PlanMetricLimitDetail: MerchantId MetricId PlanLimits:unibee.api.bean.detail.MerchantMetricPlanLimitDetail TotalLimit UserId aggregationProperty aggregationType code metricName quotaAdjustments:unibee.api.bean.detail.MetricLimitQuotaDetail type
      unibee.api.bean.detail.RefundDetail: payment:unibee.api.bean.Payment refund:unibee.api.bean.Refund user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionDetail: addonParams:unibee.api.bean.PlanAddonParam addons:unibee.api.bean.PlanAddonDetail dayLeft discount:unibee.api.bean.MerchantDiscountCode gateway:unibee.api.bean.detail.Gateway latestInvoice:unibee.api.bean.Invoice note plan:unibee.api.bean.Plan previousStatus source subscription:unibee.api.bean.Subscription unfinishedSubscriptionPendingUpdate:unibee.api.bean.detail.SubscriptionPendingUpdateDetail user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionOnetimeAddonDetail: addon:unibee.api.bean.Plan addonId createTime id invoice:unibee.api.bean.Invoice metadata payment:unibee.api.bean.Payment periodEnd periodStart quantity status subscriptionId user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.SubscriptionPendingUpdateDetail: addonData addons:unibee.api.bean.PlanAddonDetail amount currency effectImmediate effectTime gatewayId gmtCreate gmtModify invoiceId link merchantId merchantMember:unibee.api.bean.detail.MerchantMemberDetail metadata name note paid pendingUpdateId plan:unibee.api.bean.Plan planId prorationAmount quantity status subscriptionId updateAddonData updateAddons:unibee.api.bean.PlanAddonDetail updateAmount updateCurrency updatePlan:unibee.api.bean.Plan updatePlanId updateQuantity userId
      unibee.api.bean.detail.SubscriptionTimeLineDetail: addons:unibee.api.bean.PlanAddonDetail createTime currency gatewayId invoiceId merchantId paymentId periodEnd periodEndTime periodStart periodStartTime plan:unibee.api.bean.Plan planId quantity status subscriptionId uniqueId userId
      unibee.api.bean.detail.UserAccountDetail: address avatarUrl billingType birthday city companyName countryCode countryName createTime creditAccounts:unibee.api.bean.CreditAccount custom email externalUserId facebook firstName gateway:unibee.api.bean.detail.Gateway gatewayId gatewayPaymentType gender id isRisk isSpecial language lastLoginAt lastName linkedIn merchantId metadata mobile otherSocialInfo paymentMethod phone planId promoCreditAccounts:unibee.api.bean.CreditAccount recurringAmount registrationNumber school state status subscriptionId subscriptionName subscriptionStatus taxPercentage telegram tikTok timeZone type userName vATNumber version weChat whatsAPP zipCode
      unibee.api.bean.detail.UserAdminNoteDetail: createTime id merchantMember:unibee.api.bean.detail.MerchantMemberDetail merchantMemberId note userAccount:unibee.api.bean.UserAccount userId
      unibee.api.bean.detail.UserHistoryMetric: invoiceId limitStats:unibee.api.bean.detail.UserHistoryMetricLimitStat
      unibee.api.bean.detail.UserHistoryMetricLimitStat: maxEventId metricLimit:unibee.api.bean.detail.PlanMetricLimitDetail minEventId totalLimit usedValue
      unibee.api.bean.detail.UserMerchantMetricChargeStat: CurrentUsedValue chargePricing:unibee.api.bean.PlanMetricMeteredChargeParam graduatedStep:unibee.api.bean.MetricPlanChargeGraduatedStep lines:unibee.api.bean.MetricPlanChargeLine maxEventId merchantMetric:unibee.api.bean.MerchantMetric metricId! minEventId totalChargeAmount
      unibee.api.bean.detail.UserMerchantMetricLimitStat: CurrentUsedValue maxEventId metricLimit:unibee.api.bean.detail.PlanMetricLimitDetail minEventId
      unibee.api.bean.detail.UserMetric: addons:unibee.api.bean.PlanAddonDetail description isPaid limitStats:unibee.api.bean.detail.UserMerchantMetricLimitStat meteredChargeStats:unibee.api.bean.detail.UserMerchantMetricChargeStat onetimeAddons:unibee.api.bean.detail.UserOnetimeAddonDetail plan:unibee.api.bean.Plan product:unibee.api.bean.Product recurringChargeStats:unibee.api.bean.detail.UserMerchantMetricChargeStat subscription:unibee.api.bean.Subscription user:unibee.api.bean.UserAccount
      unibee.api.bean.detail.UserOnetimeAddonDetail: addon:unibee.api.bean.Plan addonId createTime periodEnd periodStart quantity
      unibee.api.merchant.auth.GitHubUserInfo: avatarUrl bio company email id location login name
      unibee.api.merchant.auth.GoogleUserInfo: email familyName givenName id locale name picture verifiedEmail
      unibee.api.merchant.invoice.HistoryInvoiceImportLineItem: amount description discountAmount name quantity taxAmount
      unibee.api.merchant.invoice.NewInvoiceItemParam: description name planId quantity unitAmountExcludingTax
      unibee.api.merchant.payment.Item: amount! amountExcludingTax currency description name quantity tax taxPercentage unitAmountExcludingTax
      unibee.api.merchant.search.PrecisionMatchObject: data id type
      unibee.api.merchant.subscription.AdminNoteRo: createTime email firstName id lastName mobile note subscriptionId userName
      unibee.internal.interface.GatewayPaymentType: autoCharge category countryName name paymentType supportCurrencies
      unibee.internal.logic.middleware.license.License: isPaid license ownerEmail plan:unibee.api.bean.Plan subscription:unibee.api.bean.Subscription version:unibee.internal.logic.middleware.license.MerchantVersion
      unibee.internal.logic.middleware.license.MerchantVersion: endTime expired isPaid name plan:unibee.internal.logic.middleware.license.Plan startTime
      unibee.internal.logic.middleware.license.Plan: amount bindingAddonIds bindingOnetimeAddonIds cancelAtTrialEnd createTime currency description externalPlanId extraMetricData gasPayer homeUrl id imageUrl intervalCount intervalUnit merchantId metadata planName productId publishStatus status taxPercentage trialAmount trialDemand trialDurationTime type
