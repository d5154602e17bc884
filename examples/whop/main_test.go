package main

import "os"

func Example() {
	os.Clearenv() // never a real server
	main()
	// Output:
	// WHOP_API_KEY is not set, so these plans are made up.
	// plan_1: 10.43 usd every 30 days
	// plan_2: 199.99 usd once
}
