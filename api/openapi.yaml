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
