package main

func Example() {
	main()
	// Output:
	// Subscribed; the subscription is pending
	// Webhook: grant access to user-1
	// Counted export-1
	// Counted export-2
	// Over the limit: export-3
	// Webhook: withdraw access from user-1
}
