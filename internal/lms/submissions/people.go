package submissions

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// People are the columns that say whose a row is, in a list of no particular system.
type People struct {
	IDs   []int // numbers, logins and addresses; the best comes first
	Names []int // the whole name, or its parts
	Email int   // also among IDs, or -1
}

// FindPeople looks for those columns in a header.
func FindPeople(h spreadsheet.Row) People {
	p := People{Email: h.Find("email", "email address", "e-mail-adresse", "adresse de courriel", "adresse e-mail", "dirección de correo",
		"dirección de correo electrónico", "correo electrónico", "endereço de e-mail", "indirizzo email", "e-mailadres")}
	for _, name := range []string{"id", "student id", "sid", "student number", "id number", "user id", "identifier", "uid", "matrikelnummer", "id-nummer",
		"username", "login", "netid", "anmeldename", "github username"} {
		p.IDs = appendFound(p.IDs, h.Find(name))
	}
	// Microsoft Forms numbers its responses under that header.
	if h.Find("start time") >= 0 && h.Find("completion time") >= 0 {
		p.IDs = slices.DeleteFunc(p.IDs, func(column int) bool { return column == h.Find("id") })
	}
	p.IDs = appendFound(p.IDs, p.Email)
	student := h.Find("student")
	if len(p.IDs) == 0 {
		p.IDs, student = appendFound(nil, student), none
	}
	first := h.Find("first name", "given name", "vorname", "prénom", "nombre", "voornaam")
	last := h.Find("last name", "surname", "family name", "nachname", "nom", "nom de famille", "apellidos", "apellido(s)", "achternaam")
	p.Names = appendFound(nil, h.Find("name", "full name", "student name", "your name"))
	if p.Names == nil {
		p.Names = appendFound(appendFound(nil, first), last)
	}
	if p.Names == nil {
		p.Names = appendFound(nil, student)
	}
	return p
}

// asksWho matches a form's own question, such as "What is your student number?".
var asksWho = lazy.Regexp(`(?i)^.{0,24}\b(student (id|number|no)|net ?id|user ?name|login|e-?mail|matrikelnummer)\b.{0,24}$`)

func findRespondents(h spreadsheet.Row) People {
	p := FindPeople(h)
	const fewestColumns = 3 // fewer may be a title above the header
	if len(h.Cells) < fewestColumns || len(p.IDs) > 0 {
		return p
	}
	// Only the first, as a later one may ask for a partner's.
	p.IDs = appendFound(nil, slices.IndexFunc(h.Cells, asksWho.MatchString))
	return p
}

func appendFound(columns []int, column int) []int {
	if column == none {
		return columns
	}
	return append(columns, column)
}

// addLogins lets ann@uni.edu stand for the login ann, but only in the domain
// that most of the class has: ann@gmail.com may be anybody.
func (d *download) addLogins() {
	users := map[string]int{}
	for _, s := range d.students {
		_, domain, _ := strings.Cut(strings.ToLower(s.Email), "@")
		users[domain]++
	}
	for _, s := range d.students {
		login, domain, _ := strings.Cut(strings.ToLower(s.Email), "@")
		if domain != "" && 2*users[domain] > len(d.students) {
			s.Login = login
		}
	}
}
