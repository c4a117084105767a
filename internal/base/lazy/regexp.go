// Package lazy puts off the compiling of a regular expression until its first
// use. Most commands use few of them, and compiling all would take longer than
// checking an answer does.
package lazy

import (
	"os"
	"regexp"
	"strings"
	"sync"
)

// A Pattern has the methods of [regexp.Regexp] that the project uses. Goroutines may share it.
type Pattern struct {
	source   string
	once     sync.Once
	compiled *regexp.Regexp
}

// inTest makes every test binary compile every pattern, so a bad one cannot wait for a user.
var inTest = len(os.Args) > 0 && strings.HasSuffix(strings.TrimSuffix(os.Args[0], ".exe"), ".test")

// Regexp stands in for [regexp.MustCompile] in a package-level variable.
func Regexp(source string) *Pattern {
	p := &Pattern{source: source}
	if inTest {
		p.Compiled()
	}
	return p
}

// Compiled returns the regular expression itself.
func (p *Pattern) Compiled() *regexp.Regexp {
	p.once.Do(func() { p.compiled = regexp.MustCompile(p.source) })
	return p.compiled
}

func (p *Pattern) String() string { return p.source }

func (p *Pattern) Match(b []byte) bool { return p.Compiled().Match(b) }

func (p *Pattern) MatchString(s string) bool { return p.Compiled().MatchString(s) }

func (p *Pattern) Find(b []byte) []byte { return p.Compiled().Find(b) }

func (p *Pattern) FindSubmatch(b []byte) [][]byte { return p.Compiled().FindSubmatch(b) }

func (p *Pattern) FindString(s string) string { return p.Compiled().FindString(s) }

func (p *Pattern) FindStringIndex(s string) []int { return p.Compiled().FindStringIndex(s) }

func (p *Pattern) FindStringSubmatch(s string) []string { return p.Compiled().FindStringSubmatch(s) }

func (p *Pattern) FindStringSubmatchIndex(s string) []int {
	return p.Compiled().FindStringSubmatchIndex(s)
}

func (p *Pattern) FindAllString(s string, n int) []string { return p.Compiled().FindAllString(s, n) }

func (p *Pattern) FindAllStringIndex(s string, n int) [][]int {
	return p.Compiled().FindAllStringIndex(s, n)
}

func (p *Pattern) FindAllStringSubmatch(s string, n int) [][]string {
	return p.Compiled().FindAllStringSubmatch(s, n)
}

func (p *Pattern) FindAllStringSubmatchIndex(s string, n int) [][]int {
	return p.Compiled().FindAllStringSubmatchIndex(s, n)
}

func (p *Pattern) ReplaceAllString(s, with string) string {
	return p.Compiled().ReplaceAllString(s, with)
}

func (p *Pattern) ReplaceAllLiteralString(s, with string) string {
	return p.Compiled().ReplaceAllLiteralString(s, with)
}

func (p *Pattern) ReplaceAllStringFunc(s string, with func(string) string) string {
	return p.Compiled().ReplaceAllStringFunc(s, with)
}

func (p *Pattern) Split(s string, n int) []string { return p.Compiled().Split(s, n) }
