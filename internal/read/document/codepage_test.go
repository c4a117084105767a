package document

import (
	"strings"
	"testing"
)

// Each sample is saved in its code page, and must come back as it was.
func TestCodePages(t *testing.T) {
	samples := map[string][]string{
		western: {"Zoë", "José García", "Søren Møller;José Díaz;Hélène Ré", "Jürgen Groß", "Åsa Öberg", "João Conceição", "Þórður Ólafsson",
			"Niccolò", "S –> “a” S | ‘b’", "¡último intento!", "Det er lett å se på dette", "Ça va à peu près", "O’Hara", "MÜLLER", "Renée Ñáñez"},
		"Windows-1250": {"Jiří Dvořák;Tomáš Černý;Zdeněk Růžička", "Łukasz Wałęsa", "Małgorzata Woźniak", "Erdős Győző;Szűcs Ágnes", "Đorđe Petrović;Ana Čović"},
		"Windows-1254": {"Ayşe Yılmaz;Çağla Doğan", "İbrahim Işık;Barış Güneş"},
		"Windows-1257": {"Jānis Bērziņš;Līga Kalniņa;Mārtiņš Ķēniņš"},
		"Windows-1251": {"Тест Один;Тест Два", "Иванов Иван", "ПЕТРОВА АННА", "Олексій Шевченко", "Ответ: S -> a S b | e"},
		"KOI8-R":       {"Иванов Иван;Петрова Анна"},
		"Windows-1253": {"S -> a S b | ε", "S->aSb|λ", "Γιώργος Παπαδόπουλος", "Μαρία Νικολάου", "Άσκηση 1\nS -> a S | ε"},
		"Windows-1255": {"דוד כהן;שרה לוי;אברהם מזרחי"},
		"Windows-1256": {"محمد علي;فاطمة حسن"},
		"Mac Roman":    {"Zoë Müller;José García;Hélène"},
		"GBK":          {"张伟;王芳;李娜", "陈晓明", "S → aSb | ε", "第一题\nS -> a S | ε"},
		"Big5":         {"陳志明;林淑芬;黃建宏", "S → aSb | ε"},
		"Shift JIS":    {"山田太郎;佐藤花子", "すずき いちろう", "S → aSb | λ"},
		"EUC-KR":       {"김민준;이서연;박지훈", "S → aSb | ε"},
	}
	for _, page := range codePages() {
		for _, sample := range samples[page.name] {
			want := strings.ReplaceAll(sample, ";", "\n")
			data, err := page.encoding.NewEncoder().String(want)
			if err != nil {
				t.Fatalf("%s cannot hold %q", page.name, want)
			}
			if got, name, err := DecodeAndName([]byte(data)); got != want || err != nil {
				t.Errorf("%q in %s was read as %q in %s (error: %v)", want, page.name, got, name, err)
			}
		}
	}
}
