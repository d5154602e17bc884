package main

func Example() {
	main()
	// Output:
	// Subscribed; the subscription is pending
	// Webhook: grant access to user-1
	// Exports left: 2
	// Counted export-a
	// Counted export-A
	// Over the limit: export-b
	// Webhook: withdraw access from user-1
}
