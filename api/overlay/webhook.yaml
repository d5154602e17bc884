endpoints:
  /merchant/webhook/delete_endpoint:
    does: stops deliveries to an endpoint and takes it out of the list.
  /merchant/webhook/endpoint_list:
    does: lists all webhook endpoints with their events. It has no pages.
    read: true
  /merchant/webhook/endpoint_log_list:
    does: lists the attempts to deliver to an endpoint, the newest first, each with its body and the answer.
    read: true
  /merchant/webhook/event_list:
    does: "gets the names of the events that an endpoint can ask for: 40 on v1.8.0, and 43 on the January 2026 build."
    read: true
  /merchant/webhook/get_webhook_secret:
    does: "gets a secret that the January 2026 build does not use: it signs deliveries with the API key. The first call makes the secret, and a repeat gives the same one."
    read: true
  /merchant/webhook/new_endpoint:
    does: adds an address to send events to, or brings back a deleted one. It does not return the id; find that in [Client.WebhookEndpointList]. A repeat fails, as the URL is taken.
  /merchant/webhook/remove_webhook_zapier_connect:
    does: ends your account's connection to Zapier.
  /merchant/webhook/resend:
    does: delivers a logged event again, with no signature. It reports success even if the delivery fails. A repeat delivers again.
  /merchant/webhook/update_endpoint:
    does: replaces both the URL and the events of an endpoint, so leaving out Events unsubscribes it from all. A repeat is harmless.
  /merchant/webhook/webhook_zapier_connect_url:
    does: gets the page where you connect your account to Zapier.

types:
  WebhookEndpoint:
    alias: WebhookEndpoint
    doc: is a URL that UniBee sends events to.
    fields:
      webhookUrl: &hookURL {name: URL, doc: is where events are sent.}
      webhookEvents: {name: Events, enum: EventType, doc: are the events that it gets.}
      gmtModify: is when it last changed, in Unix seconds.
      type: is 0 for your own endpoint, and 1 for one that Zapier made.
  WebhookLog:
    alias: WebhookLog
    doc: is one attempt to deliver an event.
    fields:
      webhookUrl: *hookURL
      webhookEvent: {name: Event, enum: EventType, doc: is the event that was sent.}
      body: is the JSON that was sent.
      response: is what the endpoint answered.
      requestId: is the id of the attempt.
      reconsumeCount: is how many attempts came before.
      mamo: {name: Memo, doc: is the server's own notes on the attempt.}
  WebhookNewEndpointRequest:
    alias: CreateWebhookEndpointRequest
    doc: describes a new webhook endpoint.
    fields: &endpointFields
      url: is where events are sent. It must start with http:// or https://.
      events: {enum: EventType, doc: "are all the events to send. There is no wildcard, and with an empty list nothing is sent."}
  WebhookUpdateEndpointRequest:
    alias: EditWebhookEndpointRequest
    doc: replaces the URL and the events of a webhook endpoint.
    fields: *endpointFields
  WebhookEventListResult:
    fields:
      eventList: {enum: EventType, doc: are the events that the server knows.}
  WebhookEndpointLogListRequest:
    alias: ListWebhookLogsParams
    doc: pages the deliveries to a webhook endpoint. EndpointID is required.
  WebhookDeleteEndpointRequest: {}
  WebhookResendRequest:
    fields:
      logId: is the ID of an entry from WebhookEndpointLogList.
  WebhookZapierConnectURLRequest:
    fields:
      returnUrl: is where you are sent when you come back from Zapier.
  WebhookResendResult:
    fields:
      sendResult: is true even if the endpoint refused the delivery.
  WebhookGetWebhookSecretResult:
    fields:
      secret: does not verify the deliveries of the January 2026 build. The API key does.
