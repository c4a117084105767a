package desk

// The desk shows everyone's work and writes marks. Other users of the machine
// are kept out by the token, and web pages in the same browser by the host and
// the origin as well.

import (
	"crypto/subtle"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"strconv"
	"strings"
)

// DefaultAddress takes any free port.
const DefaultAddress = "127.0.0.1:0"

// Listen opens HOST:PORT or a bare PORT, on loopback only.
func Listen(address string) (net.Listener, error) {
	if _, err := strconv.Atoi(address); err == nil {
		address = net.JoinHostPort("127.0.0.1", address)
	}
	host, port, err := net.SplitHostPort(address)
	if err != nil || port == "" || !isLoopback(host) {
		return nil, fmt.Errorf("--addr cannot be %q; the desk is for this machine only, so write a port, or an address such as 127.0.0.1:8081", address)
	}
	if strings.EqualFold(host, "localhost") {
		host = "127.0.0.1" // whatever the hosts file says
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	if failed, ok := errors.AsType[*net.OpError](err); ok {
		return nil, fmt.Errorf("cannot listen on %s: %w; choose another port with --addr", address, failed.Err)
	}
	return listener, err
}

func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(strings.Trim(host, "[]"))
	return strings.EqualFold(host, "localhost") || err == nil && ip.IsLoopback()
}

// URL returns the address of the page, with its token.
func (d *Desk) URL(listener net.Listener) string {
	return fmt.Sprintf("http://%s/%s/", listener.Addr(), d.token)
}

// admit says why a request may not pass, or returns nil.
func (d *Desk) admit(r *http.Request) error {
	host, _, err := net.SplitHostPort(r.Host) // the port may be a tunnel's
	if err != nil {
		host = r.Host
	}
	origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
	token, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	switch {
	case !isLoopback(host):
		return &refusal{http.StatusForbidden, "The desk answers only to this machine's own address."}
	case origin != "" && origin != "http://"+r.Host, site == "cross-site", site == "same-site":
		return &refusal{http.StatusForbidden, "The desk takes no requests from other pages. Paste its address into the address bar."}
	case subtle.ConstantTimeCompare([]byte(token), []byte(d.token)) != 1:
		return &refusal{http.StatusForbidden, "Open the whole address that cfgrade review printed. It is new on each run."}
	case r.Method == http.MethodPost && r.Header.Get("Content-Type") != jsonType: // no form can send that
		return &refusal{http.StatusUnsupportedMediaType, "Send JSON."}
	}
	return nil
}

// guard lets only admitted requests through to next, without their token.
func (d *Desk) guard(next http.Handler) http.Handler {
	next = http.StripPrefix("/"+d.token, next)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", "default-src 'none'; sandbox; frame-ancestors 'none'") // the page itself has another
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Referrer-Policy", "same-origin")
		h.Set("Cache-Control", "no-store")
		err := d.admit(r)
		switch {
		case err != nil:
			refuse(w, err)
		case r.URL.Path == "/"+d.token:
			http.Redirect(w, r, "/"+d.token+"/", http.StatusFound)
		default:
			next.ServeHTTP(w, r)
		}
	})
}
