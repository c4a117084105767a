package submissions

import (
	"cmp"
	"fmt"
	"html"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// Blackboard names a file TITLE_USERNAME_attempt_TIME_FILE, and gives each
// attempt a receipt, TITLE_USERNAME_attempt_TIME.txt, which also holds the
// text box. "attempt" may be translated.
var (
	blackboardName   = lazy.Regexp(`^(.+?_.+?)_(\pL[\pL ]*)_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:\.txt|_(.+))$`)
	blackboardPerson = lazy.Regexp(`^[^:：\n]+[:：] *(.*?) *\(([^()\n]+)\) *\n`)
	blackboardFile   = lazy.Regexp(`(?m)^\t[^:\n]+: (.+)\n\t[^:\n]+: (.+)$`)
	blackboardMarkup = lazy.Regexp(`(?i)</?(p|div|br|pre|span|li)\b[^<>]*>`)
)

// A blackboardAttempt is the files that share an owner and a time.
type blackboardAttempt struct {
	owner   string // TITLE_USERNAME
	when    string
	receipt *node
	files   []*node
}

func readBlackboard(nodes []*node, _ *assignment) (download, bool) {
	var all []*blackboardAttempt
	var strays []*node
	index := map[[2]string]*blackboardAttempt{}
	recognised := false
	for _, n := range nodes {
		m := blackboardName.FindStringSubmatch(n.name)
		if m == nil || n.folder {
			strays = append(strays, n)
			continue
		}
		key := [2]string{m[1], m[3] + " " + strings.ReplaceAll(m[4], "-", ":")}
		a := index[key]
		if a == nil {
			a = &blackboardAttempt{owner: key[0], when: key[1]}
			index[key], all = a, append(all, a)
		}
		if m[5] == "" {
			a.receipt = n
		} else {
			a.files = append(a.files, n)
		}
		recognised = recognised || m[2] == "attempt" || (a.receipt != nil && len(a.files) > 0)
	}
	if !recognised {
		return download{}, false
	}

	d := download{system: Blackboard}
	title := blackboardTitle(all)
	tries, owners := map[*Student]attempts{}, map[*Student]string{}
	for _, a := range all {
		receipt, err := a.readReceipt()
		name, username := a.person(receipt)
		if username == "" {
			username = strings.TrimPrefix(a.owner, title)
		}
		s := d.student(username, username)
		s.Name = cmp.Or(name, s.Name)
		if tries[s] == nil {
			tries[s], owners[s] = attempts{}, a.owner
		}
		if owners[s] != a.owner {
			s.Doubts = append(s.Doubts, fmt.Sprintf("the files of two assignments are mixed: %q and %q", owners[s], a.owner))
		}
		tries[s][a.when] = append(tries[s][a.when], a.handedIn(receipt, err)...)
	}
	for _, s := range d.students {
		s.keepLast(tries[s])
	}
	d.addStrays(strays)
	return d, true
}

// blackboardTitle returns "TITLE_". Titles and usernames can both hold "_", so
// it asks a receipt, and failing that takes the start that all names share.
func blackboardTitle(all []*blackboardAttempt) string {
	title := all[0].owner
	for _, a := range all {
		receipt, _ := a.readReceipt() // reported with the attempt's files
		if _, username := a.person(receipt); username != "" {
			return strings.TrimSuffix(a.owner, username)
		}
		for !strings.HasPrefix(a.owner, title) {
			title = title[:len(title)-1]
		}
	}
	return title[:strings.LastIndex(title, "_")+1]
}

func (a *blackboardAttempt) readReceipt() (string, error) {
	if a.receipt == nil {
		return "", nil
	}
	data, err := a.receipt.open.read(maxTextBox)
	return strings.ReplaceAll(strings.TrimPrefix(string(data), "\ufeff"), "\r\n", "\n"), err
}

// person reads the receipt's first line, "Name: Oskar Fenn (ofenn)".
func (a *blackboardAttempt) person(receipt string) (name, username string) {
	m := blackboardPerson.FindStringSubmatch(receipt)
	if m == nil || !strings.HasSuffix(a.owner, "_"+m[2]) {
		return "", ""
	}
	return cleanName(strings.Clone(m[1])), strings.Clone(m[2])
}

// handedIn returns an attempt's uploads under their original names, and its text box.
func (a *blackboardAttempt) handedIn(receipt string, receiptErr error) []File {
	originals := map[string]string{}
	for _, m := range blackboardFile.FindAllStringSubmatch(receipt, -1) {
		originals[cleanName(m[2])] = cleanName(strings.Clone(m[1]))
	}
	var files []File
	for _, n := range a.files {
		files = append(files, n.file(cmp.Or(originals[n.name], blackboardName.FindStringSubmatch(n.name)[5])))
	}
	text, understood := blackboardText(receipt)
	switch {
	case receiptErr != nil:
		files = append(files, File{Name: "text.html", open: failing(receiptErr)})
	case text != "":
		files = append(files, File{Name: "text.html", open: computed(a.textPage)})
	case !understood && a.receipt != nil && len(files) == 0:
		err := fmt.Errorf("the answer may be in Blackboard's receipt %q, whose labels are not in English", a.receipt.name)
		files = append(files, File{Name: "text.html", open: failing(err)})
	}
	return files
}

// textPage returns the text box as HTML. Receipts hold either markup or bare text.
func (a *blackboardAttempt) textPage() ([]byte, error) {
	receipt, err := a.readReceipt()
	text, _ := blackboardText(receipt)
	if !blackboardMarkup.MatchString(text) {
		text = "<pre>" + html.EscapeString(html.UnescapeString(text)) + "</pre>"
	}
	return []byte("<!DOCTYPE html><html><body>" + text + "</body></html>"), err
}

// blackboardText returns what stands between the first "Submission Field:" and
// the last "Comments:", since students can type those labels too.
func blackboardText(receipt string) (text string, understood bool) {
	_, text, understood = strings.Cut(receipt, "\nSubmission Field:")
	if end := strings.LastIndex(text, "\nComments:"); end >= 0 {
		text = text[:end]
	}
	text = strings.TrimSpace(text)
	if strings.HasPrefix(text, "There is no student submission text data") {
		return "", true
	}
	return text, understood
}
