// Package direct tests the paper's derivations without their proofs. A derivation can be valid and yet say nothing,
// because no values meet its hypotheses; and a fault that the prover and the kernel shared could let a false one pass.
//
// So each claim under certs/paper and certs/open-problems is evaluated at sampled values, by the arithmetic of
// package plain, and must not be found false. Each claim with a label must also have, for every one of its
// conclusions, values that meet the hypotheses. Where sampling finds none, or a hypothesis is about infinitely many
// cases, testdata/values.yaml gives them, and they are checked as far as a search goes. Run with -v to see the values.
package direct
