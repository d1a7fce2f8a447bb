package lang

import "math/big"

// Offset splits a term as base + k for an integer k. The base of an integer is nil.
func Offset(e *Expr) (base *Expr, k *big.Int) {
	switch {
	case e.Op == Int:
		return nil, e.Int
	case e.Op == Neg && e.Args[0].Op == Int:
		return nil, new(big.Int).Neg(e.Args[0].Int)
	case e.Op != Add && e.Op != Sub || e.Args[1].Op != Int:
		return e, new(big.Int)
	}
	base, k = Offset(e.Args[0])
	if e.Op == Add {
		return base, new(big.Int).Add(k, e.Args[1].Int)
	}
	return base, new(big.Int).Sub(k, e.Args[1].Int)
}

// Plus returns e + by, with one offset at most.
func Plus(e *Expr, by int) *Expr {
	base, k := Offset(e)
	k = new(big.Int).Add(k, big.NewInt(int64(by)))
	switch {
	case base == nil:
		return Integer(k)
	case k.Sign() == 0:
		return base
	case k.Sign() > 0:
		return Apply(Add, base, Integer(k))
	}
	return Apply(Sub, base, Integer(k.Neg(k)))
}
