package main

func Example() {
	main()
	// Output:
	// user-1 gets 402 Payment Required
	// user-1 subscribes to two calls a month
	// user-1 gets 200 OK
	// user-1 gets 200 OK
	// user-1 gets 429 Too Many Requests
	// UniBee has one event, of 2 calls
}
