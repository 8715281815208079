(* Theorem 9. The bound exp(-z) on the chance of being uncovered leaves room for any tie-breaking. *)
From Minsum Require Export Harmonic Constants.

Lemma none_below_exp y edge : (forall v : nat, In v edge -> 0 <= y v) ->
  below (map (fun v => Rmin 1 (y v)) edge) 1 <= exp (- sum edge y).
Proof.
  induction edge as [| v edge IH]; intros Hy; simpl; [rewrite Ropp_0, exp_0; lra |].
  specialize (IH (fun w Hw => Hy w (or_intror Hw))). rewrite below_0, Ropp_plus_distr, exp_plus.
  assert (0 <= 1 - Rmin 1 (y v) <= exp (- y v)).
  { pose proof (exp_ineq1_le (- y v)). pose proof (exp_pos (- y v)). unfold Rmin. destruct Rle_dec; lra. }
  pose proof (exp_pos (- sum edge y)). nra.
Qed.

(* Claim 12 is the mixture bound for P(x) = e^(1 - x). *)
Lemma claim_12 beta n a N : 1 < beta -> (forall s, 0 <= a s) -> sum (upto n) a = 1 ->
  Σ t in upto N, exp (- gamma_at beta n a (INR t)) <= beta / (beta - 1) * Σ s in upto n, INR s * a s.
Proof.
  intros Hb Ha Mass. pose (P x := exp (1 - x)). assert (HP : admissible P).
  { unfold P. split; intros; [rewrite Rminus_eq_0, exp_0; lra | left; apply exp_pos | apply exp_mono; lra |].
    eapply Rle_trans; [| now apply exp_convex]. apply exp_mono. lra. }
  assert (Int : integral_from 1 (fun x => P x * exp ((x - 1) / beta)) (1 / (1 - 1 / beta))).
  { apply integral_of_decay; [now apply inverse_below_1 |]. intros. unfold P. rewrite <- exp_plus, Rmult_1_l.
    f_equal. lra. }
  replace (beta / (beta - 1)) with (1 + 1 / (1 - 1 / beta) / beta) by (field; lra).
  eapply Rle_trans; [| apply (mixture_cost P beta _ HP ltac:(lra) Int n a INR N Ha); intros s Hs%slot_ge_1;
    lra].
  apply sum_le. intros t Ht%slot_ge_1. eapply Rle_trans; [| apply mixture_above; easy || lra].
  rewrite gamma_lag by lra. apply exp_mono. lra.
Qed.

Theorem theorem_9_holds : theorem_9.
Proof.
  intros G beta WF Single Hb. apply harmonic_rounds; [lra |]. intros x u z last ties e LP Hz Z Order He.
  destruct (masses_exist G x u WF LP e He) as [a Masses]. pose (p t := exp (- own_total G z e t)).
  assert (Paid : forall t, 1 - p t <= Σ s in upto t, p (s - 1)%nat * own G z e s).
  { induction t; [unfold p; rewrite own_total_0, Ropp_0, exp_0; simpl; lra |]. rewrite sum_upto_S, pred_S.
    pose proof (exp_tangent (- own_total G z e (S t)) (- own_total G z e t)) as Tangent.
    fold (p t) (p (S t)) in Tangent. rewrite own_total_S in Tangent. lra. }
  assert (Lemma10 : Σ t in upto (S last), p (t - 1)%nat <= beta / (beta - 1) * Σ t in slots G, u e t).
  { eapply Rle_trans; [| apply Rmult_le_compat_l; [apply div_nonneg; lra | apply Masses]].
    eapply Rle_trans; [| apply (claim_12 beta _ a (S last) Hb); apply Masses]. apply sum_le.
    intros [| t] Ht%in_upto; [lia |].
    rewrite pred_S. apply exp_mono, Ropp_le_contravar.
    eapply Rle_trans; [apply claim_7; [lra | apply Masses] |].
    pose proof (inequality_13 G beta x u z WF ltac:(lra) Hz e a t He Masses) as Cover.
    rewrite Single in Cover by easy. apply knapsack_plain in Cover; [| easy]. unfold own_total.
    simpl in Cover. lra. }
  eapply Rle_trans; [apply (cover_by_load G z beta last WF Z e He ties p Order) |]; rewrite ?Single by easy.
  - left. apply exp_pos.
  - intros t. apply (none_below_exp (fun v => Σ s in upto t, z v s)). eauto using total_nonneg, member_vertex.
  - specialize (Paid last). rewrite sum_upto_S, pred_S in Lemma10. assert (0 < p last) by apply exp_pos.
    apply (Rmult_le_compat_l beta) in Lemma10; [simpl; nra | lra].
Qed.

Theorem theorem_2_holds : theorem_2.
Proof. intros G WF Single. replace 4 with (2 ^ 2 / (2 - 1)) by lra. apply theorem_9_holds; easy || lra. Qed.
