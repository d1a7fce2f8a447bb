(* All that the statements in Theorems.v use beyond Coq's standard library. *)
From Coq Require Export ZArith Rbase Rfunctions R_sqrt.
From Coq Require Import List ClassicalDescription.
Open Scope R_scope.

(* An integer may stand where a real is expected. All arithmetic and all comparisons are those of R. *)
Coercion IZR : Z >-> R.

(* up x is the library's least integer above x. *)
Definition floor (x : R) : Z := (up x - 1)%Z.

Definition If (C : Prop) (x y : R) : R := if excluded_middle_informative C then x else y.

Definition ceil (x : R) : R := - floor (- x).
Definition round (x : R) : R := floor (x + 1 / 2).
Definition frac (x : R) : R := x - floor x.
Definition abs (x : R) : R := If (x < 0) (- x) x.
Definition min (x y : R) : R := If (x < y) x y.
Definition max (x y : R) : R := If (x < y) y x.
Definition modulo (x y : R) : R := x - y * floor (x / y).

(* x to the k, for an integer k. *)
Definition power (x k : R) : R := If (IZR (floor k) = k) (powerRZ x (floor k)) 0.

(* The integers j with lo <= j <= hi, in order. *)
Definition range (lo hi : R) : list Z :=
  let first := (- floor (- lo))%Z in
  map (fun i => first + Z.of_nat i)%Z (seq 0 (Z.to_nat (floor hi - first + 1))).

Definition sum (lo hi : R) (f : Z -> R) : R := fold_right Rplus 0 (map f (range lo hi)).

Definition extreme (pick : R -> R -> R) (values : list R) : R :=
  match values with nil => 0 | x :: others => fold_right pick x others end.
Definition least (lo hi : R) (f : Z -> R) : R := extreme Rmin (map f (range lo hi)).
Definition greatest (lo hi : R) (f : Z -> R) : R := extreme Rmax (map f (range lo hi)).

(* f applied k times to start. *)
Definition iterate (k start : R) (f : R -> R) : R := Nat.iter (Z.to_nat (floor k)) f start.
