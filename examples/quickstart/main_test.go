package main

import "os"

func Example() {
	os.Clearenv() // never a real server
	main()
	// Output:
	// UNIBEE_API_KEY is not set, so this runs against unibeetest.
	// Created 5 plans.
	// Edited and activated Pro: For growing teams.
	// Plans, fetched two to a page:
	//   Basic   9.00 USD a month, editing
	//   Growth 19.00 USD a month, editing
	//   Pro    29.00 USD a month, active
	//   Scale  39.00 USD a month, editing
	//   Team   49.00 USD a month, editing
	// Handled ErrNotFound: unibee: GET /merchant/plan/detail: Plan not found by externalPlanId:no-such-plan (code 51, request req000000000012)
}
