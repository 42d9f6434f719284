// Package corpus holds the example networks and programs, their golden files, and the tests of the whole product.
package corpus
