(* Finite sums, and counts as sums of indicators. *)
From Coq Require Export Reals List Permutation Lra Lia Bool.
From Minsum Require Export Statements.
Export ListNotations.
Open Scope R_scope.

Definition ind (b : bool) : R := if b then 1 else 0.

Lemma ind_range b : 0 <= ind b <= 1.
Proof. destruct b; simpl; lra. Qed.

Section Sums.
Context {A : Type}.
Implicit Types (l : list A) (f h : A -> R).

Lemma sum_nil f : sum [] f = 0.
Proof. reflexivity. Qed.

Lemma sum_cons a l f : sum (a :: l) f = f a + sum l f.
Proof. reflexivity. Qed.

Lemma sum_app l l' f : sum (l ++ l') f = sum l f + sum l' f.
Proof. induction l; simpl; lra. Qed.

Lemma sum_le l f h : (forall a, In a l -> f a <= h a) -> sum l f <= sum l h.
Proof. induction l; simpl; intros; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_ext l f h : (forall a, In a l -> f a = h a) -> sum l f = sum l h.
Proof. induction l; simpl; intros; [lra | f_equal; auto]. Qed.

Lemma sum_const l c : Σ _ in l, c = INR (length l) * c.
Proof. induction l; [simpl; lra |]. cbn [length]. rewrite S_INR, sum_cons. lra. Qed.

Lemma sum_zero l f : (forall a, In a l -> f a = 0) -> sum l f = 0.
Proof. intros H. rewrite (sum_ext _ _ _ H), sum_const. lra. Qed.

Lemma sum_nonneg l f : (forall a, In a l -> 0 <= f a) -> 0 <= sum l f.
Proof. intros H. apply sum_le in H. rewrite sum_const in H. lra. Qed.

Lemma sum_plus l f h : Σ a in l, (f a + h a) = sum l f + sum l h.
Proof. induction l; simpl; lra. Qed.

Lemma sum_minus l f h : Σ a in l, (f a - h a) = sum l f - sum l h.
Proof. induction l; simpl; lra. Qed.

Lemma sum_scale l c f : Σ a in l, c * f a = c * sum l f.
Proof. induction l; simpl; lra. Qed.

Lemma sum_scale_r l c f : Σ a in l, f a * c = sum l f * c.
Proof. induction l; simpl; lra. Qed.

Lemma sum_perm l l' f : Permutation l l' -> sum l f = sum l' f.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_filter l p f : sum (filter p l) f = Σ a in l, ind (p a) * f a.
Proof. induction l; simpl; [| destruct (p a); simpl]; lra. Qed.

Lemma sum_split l p f : sum l f = sum (filter p l) f + sum (filter (fun a => negb (p a)) l) f.
Proof. induction l; simpl; [| destruct (p a); simpl]; lra. Qed.

Lemma count_sum l p : INR (length (filter p l)) = Σ a in l, ind (p a).
Proof. rewrite <- (Rmult_1_r (INR _)), <- sum_const, sum_filter. apply sum_ext. intros. lra. Qed.

Lemma sum_term l f a : (forall b, In b l -> 0 <= f b) -> In a l -> f a <= sum l f.
Proof.
  intros H Ha. destruct (in_split _ _ Ha) as (l1 & l2 & ->). rewrite sum_app, sum_cons.
  assert (0 <= sum l1 f /\ 0 <= sum l2 f) by (split; apply sum_nonneg; auto with datatypes). lra.
Qed.
End Sums.

Lemma sum_map {A B} (l : list A) (h : A -> B) f : sum (map h l) f = Σ a in l, f (h a).
Proof. induction l; simpl; lra. Qed.

Lemma sum_swap {A B} (l : list A) (l' : list B) f : Σ a in l, Σ b in l', f a b = Σ b in l', Σ a in l, f a b.
Proof. induction l; simpl; [now rewrite sum_zero | now rewrite sum_plus, IHl]. Qed.

Lemma in_upto t n : In t (upto n) <-> (1 <= t <= n)%nat.
Proof. unfold upto. rewrite in_seq. lia. Qed.

Lemma upto_S n : upto (S n) = upto n ++ [S n].
Proof. apply seq_S. Qed.

Lemma sum_upto_S n f : sum (upto (S n)) f = sum (upto n) f + f (S n).
Proof. rewrite upto_S, sum_app. simpl. lra. Qed.

Lemma sum_upto_0 f : sum (upto 0) f = 0.
Proof. reflexivity. Qed.

Lemma pred_S n : (S n - 1 = n)%nat.
Proof. lia. Qed.

Lemma sum_upto_mono m n f : (forall t, (1 <= t)%nat -> 0 <= f t) -> (m <= n)%nat ->
  sum (upto m) f <= sum (upto n) f.
Proof. intros H. induction 1 as [| n]; [lra |]. rewrite sum_upto_S. specialize (H (S n) ltac:(lia)). lra. Qed.

Lemma telescope n (F : nat -> R) : Σ t in upto n, (F t - F (t - 1)%nat) = F n - F O.
Proof. induction n; [simpl | rewrite sum_upto_S, pred_S]; lra. Qed.

Lemma sum_upto_cut n m f : Σ t in upto n, ind (t <=? m) * f t = sum (upto (min m n)) f.
Proof.
  induction n; [now rewrite Nat.min_0_r |]. rewrite sum_upto_S, IHn.
  destruct (Nat.leb_spec (S n) m); cbn [ind].
  - rewrite !Nat.min_r, sum_upto_S by lia. lra.
  - rewrite !Nat.min_l by lia. lra.
Qed.

Lemma slot_ge_1 t n : In t (upto n) -> 1 <= INR t.
Proof. rewrite in_upto. intros. apply (le_INR 1). lia. Qed.

Lemma has_spec l v : reflect (In v l) (has l v).
Proof.
  apply iff_reflect. unfold has. rewrite existsb_exists. split.
  - exists v. now rewrite Nat.eqb_refl.
  - intros (w & H & ->%Nat.eqb_eq). exact H.
Qed.

Lemma filter_has e l : NoDup e -> NoDup l -> incl e l -> Permutation (filter (has e) l) e.
Proof.
  intros. apply NoDup_Permutation; auto using NoDup_filter.
  intros v. rewrite filter_In. destruct (has_spec e v); intuition (auto; easy).
Qed.
