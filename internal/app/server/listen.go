package server

import (
	"errors"
	"fmt"
	"net"
	"strconv"
)

// DefaultAddress can be reached from this machine alone.
const DefaultAddress = "127.0.0.1:8080"

// Listen opens HOST:PORT, or a bare PORT on loopback, and says
// where to find the page.
func Listen(address string) (listener net.Listener, whereabouts string, err error) {
	if _, err := strconv.Atoi(address); err == nil {
		address = net.JoinHostPort("127.0.0.1", address)
	}
	// An empty address would mean every interface.
	if _, port, err := net.SplitHostPort(address); err != nil || port == "" {
		return nil, "", fmt.Errorf("--addr cannot be %q; write HOST:PORT, such as %s", address, DefaultAddress)
	}
	listener, err = net.Listen("tcp", address)
	if failed, ok := errors.AsType[*net.OpError](err); ok {
		return nil, "", fmt.Errorf("cannot listen on %s: %w; choose another address with --addr", address, failed.Err)
	} else if err != nil {
		return nil, "", err
	}
	return listener, describe(listener.Addr().(*net.TCPAddr)), nil
}

func describe(at *net.TCPAddr) string {
	switch {
	case at.IP.IsLoopback():
		return fmt.Sprintf("http://%s/ (this machine only)", at)
	case at.IP.IsUnspecified():
		return fmt.Sprintf("http://localhost:%d/ (open to anyone who can reach this machine)", at.Port)
	}
	return fmt.Sprintf("http://%s/ (open to anyone who can reach that address)", at)
}
