endpoints:
  /merchant/vat/vat_number_validate_history: {read: true}
