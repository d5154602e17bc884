endpoints:
  /merchant/integration/quickbooks/disconnection: {write: true, doc: "Though a GET, it changes state, so it is never resent."}
