(* What a derivation takes for granted, proved from the definitions. Each law_NAME is the axiom of that name. *)
From Coq Require Import List Lia Lra Classical ClassicalDescription.
From Beatty Require Import Definitions.

Lemma law_floor : forall x : R, floor x <= x /\ x < floor x + 1.
Proof. intro x. unfold floor. rewrite minus_IZR. destruct (archimed x). lra. Qed.

Lemma floor_IZR (k : Z) : floor k = k.
Proof.
  destruct (law_floor k) as [below above]. rewrite <- plus_IZR in above.
  apply le_IZR in below. apply lt_IZR in above. lia.
Qed.

Lemma law_root : forall x : R, x >= 0 -> sqrt x >= 0 /\ sqrt x ^ 2 = x.
Proof. intros x H. split. apply Rle_ge, sqrt_pos. simpl. rewrite Rmult_1_r. apply sqrt_sqrt. lra. Qed.

Lemma law_quotient : forall y : R, y <> 0 -> y * (1 / y) = 1.
Proof. intros. field. assumption. Qed.

Lemma law_branch (C : Prop) : forall x y : R, C /\ If C x y = x \/ ~ C /\ If C x y = y.
Proof. intros. unfold If. destruct (excluded_middle_informative C); auto. Qed.

Lemma power_IZR (x : R) (k : Z) : power x k = powerRZ x k.
Proof. unfold power, If. rewrite floor_IZR. destruct (excluded_middle_informative _); congruence. Qed.

Lemma law_power : forall (x : R) (k : Z), k >= 0 \/ x <> 0 -> power x (k + 1) = x * power x k.
Proof.
  intros x k H. rewrite <- plus_IZR, !power_IZR. destruct H as [H | H].
  - apply Rge_le, le_IZR in H. replace (k + 1)%Z with (Z.of_nat (S (Z.to_nat k))) by lia.
    rewrite <- (Z2Nat.id k H) at 2. rewrite <- !pow_powerRZ. reflexivity.
  - rewrite powerRZ_add by assumption. simpl. ring.
Qed.

Lemma range_IZR (a b : Z) : range a b = map (fun i => a + Z.of_nat i)%Z (seq 0 (Z.to_nat (b - a + 1))).
Proof. unfold range. rewrite <- opp_IZR, !floor_IZR, Z.opp_involutive. reflexivity. Qed.

Lemma in_range (a b j : Z) : In j (range a b) <-> a <= j <= b.
Proof.
  rewrite range_IZR, in_map_iff. split.
  - intros (i & E & H). apply in_seq in H. split; apply IZR_le; lia.
  - intros [L U]. apply le_IZR in L, U. exists (Z.to_nat (j - a)). rewrite in_seq. lia.
Qed.

Lemma law_sum_empty (f : R -> R) : forall a b : Z, b < a -> sum a b (fun j => f j) = 0.
Proof.
  intros a b H. apply lt_IZR in H. unfold sum. rewrite range_IZR.
  replace (Z.to_nat (b - a + 1)) with O by lia. reflexivity.
Qed.

Lemma law_sum_last (f : R -> R) :
  forall a b : Z, a <= b -> sum a b (fun j => f j) = sum a (b - 1) (fun j => f j) + f b.
Proof.
  intros a b H. apply le_IZR in H. unfold sum. rewrite <- minus_IZR, !range_IZR.
  replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (b - 1 - a + 1))) by lia.
  rewrite seq_S, !map_app. simpl. replace (a + Z.of_nat (Z.to_nat (b - 1 - a + 1)))%Z with b by lia.
  induction (map _ (map _ _)); simpl; lra.
Qed.

Section Extreme.
  Variables (pick : R -> R -> R) (beats : R -> R -> Prop).
  Hypothesis reflexive : forall x, beats x x.
  Hypothesis transitive : forall x y z, beats x y -> beats y z -> beats x z.
  Hypothesis picks : forall x y, pick x y = x /\ beats x y \/ pick x y = y /\ beats y x.

  Lemma best x l : In (fold_right pick x l) (x :: l) /\ forall y, In y (x :: l) -> beats (fold_right pick x l) y.
  Proof.
    induction l as [| z l [member bound]]; simpl in *.
    - intuition (subst; auto).
    - destruct (picks z (fold_right pick x l)) as [[-> B] | [-> B]]; (split; [tauto |]);
        intros y [H | [<- | H]]; eauto.
  Qed.

  Lemma attained (f : Z -> R) (a b : Z) : a <= b ->
    let m := extreme pick (map f (range a b)) in
    (forall i : Z, a <= i <= b -> beats m (f i)) /\ exists i : Z, a <= i /\ i <= b /\ m = f i.
  Proof.
    intros H m. assert (B : In m (map f (range a b)) /\ forall y, In y (map f (range a b)) -> beats m y).
    { assert (I : In a (range a b)) by (apply in_range; lra).
      subst m. destruct (range a b); [destruct I | apply best]. }
    destruct B as [member bound]. split.
    - intros i Hi. apply bound, in_map, in_range, Hi.
    - apply in_map_iff in member as (i & E & Hi). apply in_range in Hi. exists i. intuition.
  Qed.
End Extreme.

Lemma law_least (f : R -> R) : forall a b : Z, a <= b ->
  (forall i : Z, a <= i <= b -> least a b (fun j => f j) <= f i) /\
  exists i : Z, a <= i /\ i <= b /\ least a b (fun j => f j) = f i.
Proof.
  refine (attained Rmin Rle Rle_refl Rle_trans _ (fun j => f j)).
  intros. unfold Rmin. destruct (Rle_dec x y); lra.
Qed.

Lemma law_greatest (f : R -> R) : forall a b : Z, a <= b ->
  (forall i : Z, a <= i <= b -> greatest a b (fun j => f j) >= f i) /\
  exists i : Z, a <= i /\ i <= b /\ greatest a b (fun j => f j) = f i.
Proof.
  refine (attained Rmax Rge Rge_refl Rge_trans _ (fun j => f j)).
  intros. unfold Rmax. destruct (Rle_dec x y); lra.
Qed.

Lemma law_iterate_none (f : R -> R) : forall y : R, iterate 0 y (fun x => f x) = y.
Proof. intro. unfold iterate. rewrite floor_IZR. reflexivity. Qed.

Lemma law_iterate_last (f : R -> R) :
  forall (y : R) (k : Z), k >= 1 -> iterate k y (fun x => f x) = f (iterate (k - 1) y (fun x => f x)).
Proof.
  intros y k H. apply Rge_le, le_IZR in H. unfold iterate. rewrite <- minus_IZR, !floor_IZR.
  replace (Z.to_nat k) with (S (Z.to_nat (k - 1))) by lia. reflexivity.
Qed.

Lemma law_equals (f : R -> R) : forall x y : R, x = y -> f x = f y.
Proof. congruence. Qed.

Lemma law_induction (P : R -> Prop) : forall a b : Z, a <= b /\ P b ->
  exists m : Z, a <= m /\ P m /\ forall i : Z, a <= i /\ i < m -> ~ P i.
Proof.
  intros a b. induction b as [b IH] using (well_founded_ind (Z.lt_wf a)). intros [L H].
  destruct (classic (exists i : Z, a <= i /\ i < b /\ P i)) as [(i & A & B & C) | none].
  - apply (IH i); auto using le_IZR, lt_IZR.
  - exists b. repeat split; auto. intros i [A B] C. eauto.
Qed.

(* Integer values survive sums, extremes and iterates. *)
Definition whole (x : R) : Prop := exists k : Z, x = k.

Lemma whole_IZR (k : Z) : whole k.
Proof. exists k. reflexivity. Qed.

Lemma whole_plus x y : whole x -> whole y -> whole (x + y).
Proof. intros [a ->] [b ->]. rewrite <- plus_IZR. apply whole_IZR. Qed.

Lemma whole_times x y : whole x -> whole y -> whole (x * y).
Proof. intros [a ->] [b ->]. rewrite <- mult_IZR. apply whole_IZR. Qed.

Lemma whole_If C x y : whole x -> whole y -> whole (If C x y).
Proof. unfold If. destruct (excluded_middle_informative C); auto. Qed.

Lemma whole_sum a b f : (forall j, whole (f j)) -> whole (sum a b f).
Proof. intro. unfold sum. induction (range a b); simpl; auto using whole_IZR, whole_plus. Qed.

Lemma whole_extreme pick (f : Z -> R) l :
  (forall x y, whole x -> whole y -> whole (pick x y)) -> (forall j, whole (f j)) -> whole (extreme pick (map f l)).
Proof. intros. destruct l as [| j l]; simpl. apply whole_IZR. induction l; simpl; auto. Qed.

Lemma whole_least a b f : (forall j, whole (f j)) -> whole (least a b f).
Proof. apply whole_extreme. intros. apply Rmin_case; assumption. Qed.

Lemma whole_greatest a b f : (forall j, whole (f j)) -> whole (greatest a b f).
Proof. apply whole_extreme. intros. apply Rmax_case; assumption. Qed.

Lemma whole_iterate k y f : whole y -> (forall x, whole (f x)) -> whole (iterate k y f).
Proof. intros. unfold iterate. destruct (Z.to_nat _); simpl; auto. Qed.
