package report

import (
	"bytes"
	"fmt"
	"strings"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/present/typeset"
	"beattycert/checker/internal/trusted/kernel/list"
)

const latexOpening = `%% Written by certcheck %s. To use it in a paper, copy the preamble's
%% lines from amsmath on, and what stands between \begingroup and \endgroup.
\documentclass{article}
\usepackage[margin=25mm]{geometry}
%s\begin{document}
\appendix
\begingroup
\raggedright\parindent0pt\parskip2pt\lineskip3pt\lineskiplimit3pt
\section{Certified statements}
`

// LaTeX returns the verdict and the verified statements of a run, as a document that is one appendix.
func LaTeX(outcome *run.Outcome, dir, version string) ([]byte, error) {
	var out bytes.Buffer
	text := func(s string) string { return typeset.Escape(show.Text(s)) }
	fmt.Fprintf(&out, latexOpening, text(version), typeset.Preamble)

	var p page
	p.judge(outcome)
	fmt.Fprintf(&out, "\\textbf{%s.} %s\\par\n", text(p.Headline), text(output.Verdict(outcome)))
	for _, f := range append(p.Failures, p.MoreFailures...) {
		fmt.Fprintf(&out, "\\textbf{%s} %s: %s\\par\n",
			text(strings.TrimSpace(f.Word+" "+f.ID)), text(f.Where), text(f.Message))
	}
	fmt.Fprintf(&out, "Only what certcheck %s verified in \\texttt{%s} is stated below. "+
		"What follows ``then'', ``such that'' or a colon reaches to the end of its bracket or item.\\par\n",
		text(version), text(dir))

	for _, f := range arrange(newDeck(outcome.Results, ledger.Accounts(outcome)).cards, dir) {
		if f.Name != "" {
			fmt.Fprintf(&out, "\n\\subsection{%s}\n", text(f.Name))
		}
		for _, g := range f.Groups {
			fmt.Fprintf(&out, "\n\\medskip\\textbf{%s} (%s)\\par\\nobreak\n", text(g.Name), text(g.First().Kind))
			if g.Family == nil {
				out.WriteString(g.First().Statement.LaTeX())
			} else {
				out.WriteString(g.Family.LaTeX(list.Map(g.Members, func(c *card) string { return c.ID })))
			}
		}
	}
	out.WriteString("\\endgroup\n\\end{document}\n")
	return out.Bytes(), nil
}
