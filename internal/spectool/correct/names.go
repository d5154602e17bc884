package correct

import (
	"regexp"
	"strings"
	"unicode"
)

// initialisms is part of the public API: adding one renames generated code.
var initialisms = map[string]string{
	"api": "API", "apikey": "APIKey", "bic": "BIC", "bsb": "BSB", "cname": "CNAME", "html": "HTML", "http": "HTTP", "iban": "IBAN",
	"id": "ID", "ids": "IDs", "ip": "IP", "json": "JSON", "oauth": "OAuth", "otp": "OTP", "pdf": "PDF", "qps": "QPS",
	"smtp": "SMTP", "sso": "SSO", "tls": "TLS", "totp": "TOTP", "ui": "UI", "url": "URL", "urls": "URLs",
	"us": "US", "vat": "VAT",
}

var word = regexp.MustCompile(`[A-Z]+[a-z0-9]*|[a-z0-9]+`)

// goName turns addonIds, from_currency or plan/list into an exported Go name.
func goName(text string) string {
	var name strings.Builder
	for _, w := range word.FindAllString(text, -1) {
		if initialism, ok := initialisms[strings.ToLower(w)]; ok {
			name.WriteString(initialism)
		} else {
			name.WriteString(strings.ToUpper(w[:1]) + w[1:])
		}
	}
	if name.Len() == 0 || unicode.IsDigit(rune(name.String()[0])) {
		return "N" + name.String()
	}
	return name.String()
}

// typeName depends on the upstream name alone, so a new schema never renames an old one.
// The shared models keep their last part; the others also get their package in front.
func typeName(upstream string) string {
	parts := strings.Split(upstream, ".")
	name := goName(parts[len(parts)-1])
	if len(parts) == 1 || strings.HasPrefix(upstream, "unibee.api.bean.") {
		return name
	}
	if pkg := goName(parts[len(parts)-2]); !strings.HasPrefix(name, pkg) {
		return pkg + name
	}
	return name
}

// qualifiedName is for a schema whose typeName another has: unibee.api.bean.detail.Plan is DetailPlan.
func qualifiedName(upstream string) string {
	parts := strings.Split(upstream, ".")
	return goName(strings.Join(parts[max(0, len(parts)-2):], "."))
}

// methodName joins the parts of a path, without stutter: vat/vat_number_validate is VATNumberValidate.
func methodName(path string) string {
	parts := strings.Split(strings.TrimPrefix(path, "/merchant/"), "/")
	if len(parts) > 1 && strings.HasPrefix(parts[1], parts[0]+"_") {
		parts = parts[1:]
	}
	return goName(strings.Join(parts, "/"))
}

// wrap breaks a comment into lines. It is written after a name of the given length.
func wrap(text string, nameLen int) string {
	const width = 96
	var out strings.Builder
	column := nameLen
	for i, w := range strings.Fields(text) {
		switch {
		case i > 0 && column+1+len(w) > width:
			out.WriteByte('\n')
			column = -1
		case i > 0:
			out.WriteByte(' ')
		}
		out.WriteString(w)
		column += 1 + len(w)
	}
	return out.String()
}
