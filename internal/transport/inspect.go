package transport

// Inspect shows the body of each complete reply to look. It must come after any Capture, which it leaves in force.
func Inspect(look func(body []byte)) Option {
	return func(c *Config) error {
		capture := c.capture
		c.capture = func(reply Response) {
			look(reply.Body)
			if capture != nil {
				capture(reply)
			}
		}
		return nil
	}
}
