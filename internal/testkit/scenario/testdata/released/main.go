// This program is built from an earlier release. It tries 200 uses for each customer, and prints how many were allowed.
//
// Usage: released URL KEY REDIS METRIC crash|close CUSTOMER...
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/meter/redisstore"
)

func main() {
	url, key, addr, metric, crash, customers := os.Args[1], os.Args[2], os.Args[3], os.Args[4], os.Args[5] == "crash", os.Args[6:]
	ctx, interval := context.Background(), 100*time.Millisecond
	if crash {
		interval = time.Hour
	}
	client, err := unibee.NewClient(key, unibee.WithBaseURL(url))
	check(err)
	m, err := meter.New(client, meter.WithStore(redisstore.New(redis.NewClient(&redis.Options{Addr: addr}))), meter.WithSendInterval(interval))
	check(err)
	allowed := 0
	for range 200 {
		for _, customer := range customers {
			if err := m.Use(ctx, customer, metric, 1); err == nil {
				allowed++
			} else if !errors.Is(err, unibee.ErrUsageLimit) {
				log.Fatal(err)
			}
		}
		time.Sleep(5 * time.Millisecond)
	}
	if !crash {
		check(m.Close(ctx))
	}
	fmt.Print(allowed)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
