(* Theorem 1: some outcome of the rounding costs no more than the mean. *)
From Minsum Require Export Theorem17 Bounds Constants.

Lemma order_from_tail P beta ratio : valid_tail P -> admissible P -> 1 <= beta ->
  (exists r, r_is P beta r /\ beta * r <= ratio) -> order_within ratio.
Proof.
  intros Valid HP Hb (r & Hr & Ratio) G x u WF LP. pose (z v t := beta / INR t * filled G x v t).
  assert (Hz : harmonic G beta x z) by easy. destruct (harmonic_spread G beta x u z LP Hb Hz) as [last Z].
  destruct (some_order_beats_the_mean G z beta last Z) as (order & Order & Le). exists order. split; [easy |].
  eapply Rle_trans; [apply Le |]. unfold lp_cost. rewrite expected_by_edges, <- sum_scale. apply sum_le.
  intros e He.
  assert (expected_cover G z last (vertices G) e <= ratio * Σ t in slots G, u e t).
  { eapply Rle_trans; [eapply edge_guarantee; eauto using valid_bounds_edge; apply Permutation_refl |].
    apply Rmult_le_compat_r; [apply sum_nonneg; intros; apply LP | easy]. }
  destruct (WF e He) as (_ & _ & _ & Weight). nra.
Qed.

Theorem theorem_1_holds : theorem_1.
Proof.
  apply (order_from_tail (tail 1) 2.0715 _ theorem_5_holds);
    [apply tail_admissible; lra | lra | apply constant_4_642_holds].
Qed.

Theorem theorem_1_sharp_holds : theorem_1_sharp.
Proof.
  apply (order_from_tail (tail c_low) beta_sharp);
    [apply tail_valid | apply tail_admissible; unfold c_low | unfold beta_sharp | apply constant_4_524]; lra.
Qed.

Theorem theorem_1_rounding_holds : theorem_1_rounding.
Proof.
  intros G WF. destruct constant_4_642_holds as (r & Hr & Ratio). apply (rounds_within_more _ _ _ _ Ratio).
  apply (theorem_17_holds G (tail 1) _ r WF theorem_5_holds); [apply tail_admissible; lra | lra | easy].
Qed.
