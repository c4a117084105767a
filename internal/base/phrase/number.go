package phrase

import (
	"math"
	"strconv"
)

// Number returns x with at most two decimals and no trailing zero.
func Number(x float64) string { return strconv.FormatFloat(math.Round(100*x)/100, 'f', -1, 64) }
