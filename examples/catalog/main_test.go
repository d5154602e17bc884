package main

import (
	"context"
	"fmt"
	"os"
)

func Example() {
	os.Clearenv() // never a real server
	for _, apply := range []bool{false, true} {
		if err := run(context.Background(), apply); err != nil {
			fmt.Println(err)
		}
	}
	// Output:
	// UNIBEE_API_KEY is not set, so this runs against unibeetest.
	// + plan storage: 5.00 USD every 1 month
	// ~ plan pro: amount 29.00 -> 39.00 USD; add-ons [] -> [storage] (new version; subscribers keep the old)
	// Nothing was changed. Run with -apply.
	// UNIBEE_API_KEY is not set, so this runs against unibeetest.
	// + plan storage: 5.00 USD every 1 month
	// ~ plan pro: amount 29.00 -> 39.00 USD; add-ons [] -> [storage] (new version; subscribers keep the old)
	// Made 2 changes; 2 plans are on sale.
}
