endpoints:
  /merchant/webhook/get_webhook_secret: {doc: "Deliveries are signed with the API key, not with this secret."}

types:
  WebhookEndpoint:
    alias: WebhookEndpoint
    doc: is an address that UniBee sends events to.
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
      url: is where events are sent.
      events: {enum: EventType, doc: "are all the events to send. There is no wildcard; with none, nothing is sent."}
  WebhookUpdateEndpointRequest:
    alias: EditWebhookEndpointRequest
    doc: replaces the address and the events of a webhook endpoint.
    fields: *endpointFields
  WebhookEventListResult:
    fields:
      eventList: {enum: EventType, doc: are the events that the server knows.}
  WebhookEndpointLogListRequest:
    alias: ListWebhookLogsParams
    doc: pages the deliveries to a webhook endpoint. EndpointID is required.
