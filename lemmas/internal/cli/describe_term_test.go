package cli

import "testing"

func TestSequencesAtTheCommandLine(t *testing.T) {
	const g = "--def=G(0) = 0; G(n) = n - G(G(n - 1))"
	for _, c := range []invocation{
		invoke(0, "true\nmethod: sequences", "prove", "G(n) = floor((n + 1)/phi)", g),
		invoke(1, "n = 1, where G(n) = 1 and floor(n/phi) = 0", "prove", "G(n) = floor(n/phi)", g),
		invoke(0, "least witness is k = 0", "prove", "1 in a", "--def=a(n) = floor(n*phi) + 1 for n >= 0"),
		invoke(1, "rests on Q(1..16) alone", "prove", "Q(n) <= Q(n + 1)",
			"--def=Q(1) = Q(2) = 1; Q(n) = Q(n - Q(n - 1)) + Q(n - Q(n - 2))"),
		invoke(2, "G has no term at -1", "prove", "G(n - 2) <= G(n)", g),
		invoke(3, "no formula or automaton was found for a", "prove", "a(n) > 0", "--def=a(1) = 1; a(n) = 2*a(n - 1)"),
		invoke(0, "for all n >= 0, G(n) = floor((n + 1)*(-1 + sqrt(5))/2)", "describe", "G", g),
		invoke(0, "for all k >= 3, G(k) + k = floor((k + 1)*(1 + sqrt(5))/2) - 1", "describe", "G(k) + k", g, "--from=3"),
		invoke(0, "members: 2, 5, 7, 10, ...", "describe", "G(n) = G(n - 1)", g, "--members=4"),
		invoke(2, "this is a term", "describe", "G(n)", g, "--dot=set.dot"),
		invoke(3, "no closed form", "describe", "n^2"),
	} {
		c.check(t)
	}
}
