package browsertest

import (
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Press presses keys wherever the focus is. As on a real keyboard, and unlike
// in Type, a key that a script takes for a command types nothing.
func (tab Tab) Press(keys string) {
	tab.t.Helper()
	for _, key := range keys {
		events := kb.Encode(key)
		down, up := *events[0], *events[len(events)-1]
		down.Text = events[1].Text
		for _, event := range []input.DispatchKeyEventParams{down, up} {
			if _, err := chromedp.Call(tab.Ctx, input.DispatchKeyEvent, event); err != nil {
				tab.t.Fatal(err)
			}
		}
	}
}
