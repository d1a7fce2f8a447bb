// Package mutation holds the tests that alter valid certificates and require
// each mutant to be rejected, or else to claim something that the evaluator in
// the package plain confirms.
//
// The seeds are the certificates in testdata, and those in certs that are quick
// both to check and to confirm. Mutators see only a tree of scalars, so a new
// field joins by itself; a new kind fails the tests until it has a seed, an
// evaluator and a JSON Schema.
//
// A mutant whose claim is its seed's is true whatever its proof says, so only
// those with another claim can show a false claim accepted. The table counts
// them apart. A sample runs by default, and the whole run with
//
//	go test ./checker/internal/evidence/mutation -run TestMutants -v -full
//
// The flag -seed picks another sample, and other pairs of changes.
package mutation
