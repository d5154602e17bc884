endpoints:
  /merchant/integration/quickbooks/disconnection:
    does: erases the stored connection to QuickBooks. Though a GET, it is a write, and is never resent.
    write: true
  /merchant/integration/quickbooks/get_authorization_url:
    does: erases the stored connection to QuickBooks if given a ReturnURL, so though a GET it is a write, and is never resent. It gets the page where you let UniBee into your books, and needs UniBee's cloud service.
    write: true
  /merchant/track/setup_segment:
    does: stores the two keys with which UniBee sends events to Segment, without checking them. A repeat replaces both.

types:
  IntegrationQuickbooksGetAuthorizationURLRequest:
    fields:
      returnUrl: is where you are sent after authorizing. The server stores it in place of the present connection.
  TrackSetupSegmentRequest:
    fields:
      serverSideSecret: is the write key for the events that the server sends.
      userPortalSecret: is the write key for the events that the customer portal sends.
