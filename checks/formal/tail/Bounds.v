(* Theorems 5 and 30 follow from the sharp bound, because the bound falls as c grows. *)
From Minsum Require Export Numbers.

Lemma mean_over_k k mu : 1 <= k <= mu -> 1 <= mu / k.
Proof. intros. apply Rle_div_r; lra. Qed.

Lemma poisson_bound c k mu : c <= c_low -> 1 <= INR k <= mu -> Q mu k <= tail c (mu / INR k).
Proof.
  intros Hc Hk. pose proof (mean_over_k _ _ Hk).
  apply Rle_trans with (tail c_low (mu / INR k)); [| now apply tail_falls_with_c].
  replace mu with (INR k * (mu / INR k)) at 1 by (field; lra). now apply allows_all.
Qed.

Lemma tail_valid c : c <= c_low -> valid_tail (tail c).
Proof. intros Hc ps k Hps Hk. eapply Rle_trans; [now apply lemma_29_holds | now apply poisson_bound]. Qed.

Theorem theorem_5_holds : theorem_5.
Proof. apply tail_valid. unfold c_low. lra. Qed.

Theorem theorem_30_holds : theorem_30.
Proof.
  intros ps k Hps Hk. split; [now apply lemma_29_holds |].
  rewrite <- tail_0. apply poisson_bound; [unfold c_low; lra | easy].
Qed.

Lemma valid_below c d : c <= d -> valid_tail (tail d) -> valid_tail (tail c).
Proof.
  intros Hc Valid ps k Hps Hk. eapply Rle_trans; [now apply Valid |].
  now apply tail_falls_with_c, mean_over_k.
Qed.

(* The supremum of the valid constants is valid, because the bound is continuous in c. *)
Lemma supremum_valid best : is_lub (fun c => valid_tail (tail c)) best -> valid_tail (tail best).
Proof.
  intros [_ Least] ps k Hps Hk. apply Rnot_lt_le. intros Fails. set (x := mean ps / INR k) in *.
  assert (Cont : continuous (fun c => tail c x) best).
  { apply (ex_derive_continuous (fun c => tail c x)). unfold tail, Rpower. now auto_derive. }
  destruct (Cont _ (open_lt _ _ Fails)) as [[eps Heps] Near]. simpl in Near.
  enough (best <= best - eps / 2) by lra. apply Least. intros c Valid. apply Rnot_lt_le. intros Hc.
  apply (valid_below (best - eps / 2)) in Valid; [| lra]. apply (Rle_not_lt _ _ (Valid ps k Hps Hk)), Near.
  change (Rabs (best - eps / 2 - best) < eps). apply Rabs_def1; lra.
Qed.

Theorem theorem_5_sharp_holds : theorem_5_sharp.
Proof.
  assert (High : forall c, valid_tail (tail c) -> c < c_high).
  { intros c Valid. apply Rnot_le_lt. intros Hc. now apply c_high_fails, (valid_below _ c). }
  pose proof (tail_valid c_low (Rle_refl _)) as Low.
  destruct (completeness (fun c => valid_tail (tail c))) as [best Sup].
  - exists c_high. intros c Hc. left. auto.
  - now exists c_low.
  - pose proof (supremum_valid _ Sup) as Best. exists best. split; split.
    + now apply Sup.
    + now apply High.
    + apply Sup.
    + intros. now apply (valid_below _ best).
Qed.
