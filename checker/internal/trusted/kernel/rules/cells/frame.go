package cells

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Frame fixes the phase θ = {nξ + κd} and the modulus M.
type Frame struct {
	Generator *number.Num     `key:"generator?"`
	Shear     *number.Num     `key:"shear?"`
	Modulus   *number.Integer `key:"modulus?"`
}

func (f *Frame) isAbsent() bool { return *f == Frame{} }
func (f *Frame) hasPhase() bool { return f.Generator != nil }

// A class is a frame with a residue ρ. Without a generator, xi and kappa are 0.
type class struct{ xi, kappa, modulus, residue number.Num }

// anyIndex is the class of all n. It also serves once n has been substituted.
func anyIndex() *class { return &class{modulus: number.One} }

func (f *Frame) class(residue *number.Integer) *class {
	condition.Require(f.Modulus != nil && residue != nil, "format.missing", "cells need a modulus and a residue")
	condition.Require(f.hasPhase() || f.Shear == nil, "format.unknown", "a shear needs a generator")
	k := &class{modulus: f.Modulus.Num, residue: residue.Num}
	condition.Require(k.modulus.Sign() > 0, "frame.modulus", "the modulus is %v", k.modulus)
	condition.Require(k.residue.Sign() >= 0 && k.residue.Less(k.modulus), "frame.residue",
		"%v is not a residue modulo %v", k.residue, k.modulus)
	if f.hasPhase() {
		k.xi = *f.Generator
		condition.Require(!k.xi.IsRational(), "frame.irrational", "the generator %v is rational", k.xi)
	}
	if f.Shear != nil {
		k.kappa = *f.Shear
	}
	return k
}

// has reports whether n ≡ ρ modulo M.
func (k *class) has(n number.Num) bool { return n.Sub(k.residue).Div(k.modulus).IsInteger() }

// withoutInteger returns x − I, where I = p(n − ρ) + q(nξ + κd − θ) is an integer
// with x's rate p + qξ, or nil if there is no such I.
func (k *class) withoutInteger(x Form) *Form {
	p, q, ok := x.N, number.Zero, true
	if !k.xi.IsZero() {
		p, q, ok = x.N.InBasis(k.xi)
	}
	if !ok || !q.IsInteger() || !p.Mul(k.modulus).IsInteger() {
		return nil
	}
	return &Form{Theta: x.Theta.Add(q), D: x.D.Sub(q.Mul(k.kappa)), Const: x.Const.Add(p.Mul(k.residue))}
}
