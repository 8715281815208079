(* Claim 21, for any convex P, kinks allowed. By convexity f(a) <= f(1) (s + (1 - s) a),
   and g(a) >= g(1) (s + (1 - s) a). *)
From Minsum Require Export Monotone OnePoint.

Lemma tail_integrable P (y : R -> R) a b : admissible P -> a <= b -> 1 <= y a ->
  (forall x x', a <= x <= x' -> y x <= y x') -> ex_RInt (fun x => P (y x)) a b.
Proof.
  intros HP Hab Start Up.
  assert (Above : forall x, a <= x -> 1 <= y x) by (intros x Hx; pose proof (Up a x); lra).
  apply falling_integrable; [easy | intros; now apply capped_by_1, Above |]. intros x x' Hx. apply HP.
  split; [now apply Above | auto].
Qed.

Lemma ray_above_1 beta x : 0 <= beta -> 1 <= x -> 1 <= 1 + beta * ln x.
Proof. intros Hb Hx%ln_nonneg. nra. Qed.

(* The integral of f(1) converges with (11): compare both with the same sum over slots. *)
Lemma ray_converges P beta r : admissible P -> 1 <= beta -> r_is P beta r ->
  exists J, integral_from 1 (fun x => P (1 + beta * ln x)) J.
Proof.
  intros HP Hb (v & Hv & _). pose (ray x := P (1 + beta * ln x)).
  assert (Ex : forall b, 1 <= b -> ex_RInt ray 1 b).
  { intros. apply (tail_integrable P); try easy;
      [rewrite ln_1; lra | intros x y Hxy; pose proof (ln_le x y); nra]. }
  assert (Pos : forall x, 1 <= x -> 0 <= ray x) by (intros; apply HP, ray_above_1; lra).
  assert (Steps : forall N, RInt ray 1 (INR N + 1) <= Σ t in upto N, slot_cost P beta 1 (INR t)).
  { induction N; [simpl; rewrite Rplus_0_l, RInt_point; apply Rle_refl |]. rewrite sum_upto_S, S_INR.
    pose proof (pos_INR N).
    set (t := INR N + 1) in *. assert (1 <= t) by (unfold t; lra).
    destruct (RInt_split ray 1 t (t + 1)) as [Last ->]; [lra | apply Ex; lra |].
    pose proof (slot_cost_above P beta HP Hb 1 t) as Above.
    rewrite lag_after, ln_1, Rminus_0_r in Above by lra.
    enough (RInt ray t (t + 1) <= (t + 1 - t) * ray t) by (unfold ray in *; lra).
    apply (is_RInt_le ray (fun _ => ray t) t (t + 1));
      [lra | now apply @RInt_correct | apply @is_RInt_const |].
    intros x Hx. apply HP. pose proof (ln_nonneg t). pose proof (ln_le t x). nra. }
  destruct (bounded_converges 1 ray ((1 + v / beta) * 1) Pos) as (J & HJ & _); [| now exists J].
  intros b Hb1. split; [auto |]. destruct (nat_above b) as [N HN].
  apply Rle_trans with (RInt ray 1 (INR N + 1)); [apply RInt_grows; [lra | apply Ex; lra | easy] |].
  eapply Rle_trans; [apply Steps | apply one_point_cost; easy || lra].
Qed.

Section Growth.
Variables (P : R -> R) (beta s a J : R).
Hypotheses (HP : admissible P) (Hb : 1 <= beta) (Hs : 0 <= s < 1) (Ha : 1 <= a).
Let ray x := P (1 + beta * ln x).
Hypothesis HJ : integral_from 1 ray J.

Lemma ray_partial b : 1 <= b -> is_RInt ray 1 b (RInt ray 1 b) /\ RInt ray 1 b <= J.
Proof.
  intros. split; [now apply (RInt_correct ray), HJ |]. apply partial_integral_le; try easy.
  intros. apply HP, ray_above_1; lra.
Qed.

Lemma near_part : exists v, is_RInt (fun x => P (1 + s * beta * ln x)) 1 a v /\
  v <= s * RInt ray 1 a + (a - 1) * (1 - s).
Proof.
  destruct (tail_integrable P (fun x => 1 + s * beta * ln x) 1 a HP Ha) as [v Hv]; [rewrite ln_1; lra | |].
  { intros x y Hxy. apply Rplus_le_compat_l, Rmult_le_compat_l; [nra | apply ln_le; lra]. }
  exists v. split; [easy |]. apply (is_RInt_le _ (fun x => s * ray x + (1 - s)) 1 a _ _ Ha Hv).
  - apply @is_RInt_plus; [now apply @is_RInt_scal, ray_partial | apply @is_RInt_const].
  - intros x Hx. replace (1 + s * beta * ln x) with (s * (1 + beta * ln x) + (1 - s) * 1) by lra.
    eapply Rle_trans; [apply (convex P HP); try apply ray_above_1; lra |]. pose proof (at_most_one P HP).
    unfold ray. nra.
Qed.

Lemma far_part : exists w, integral_from a (fun x => P (1 + beta * ln x - beta * (1 - s) * ln a)) w /\
  w <= s * (J - RInt ray 1 a) + (1 - s) * a * J.
Proof.
  pose (y x := 1 + beta * ln x - beta * (1 - s) * ln a).
  assert (Start : 1 <= y a) by (pose proof (ray_above_1 (s * beta) a ltac:(nra) Ha); unfold y; lra).
  assert (Up : forall x x', a <= x <= x' -> y x <= y x')
    by (intros x x' Hx; pose proof (ln_le x x'); unfold y; nra).
  apply bounded_converges; [intros x Hx; apply HP; pose proof (Up a x); fold (y x); lra |].
  intros b Hab. pose proof (tail_integrable P y a b HP Hab Start Up) as Far. split; [easy |].
  assert (Inv : forall x, a <= x -> 1 <= / a * x) by (intros; rewrite Rmult_comm; apply Rle_div_r; lra).
  destruct (RInt_split ray 1 a b) as [Ex Split]; [lra | apply HJ; lra |].
  destruct (ray_partial b) as [_ Whole]; [lra |]. destruct (ray_partial (/ a * b)) as [Scaled Part]; [auto |].
  apply Rle_trans with (s * RInt ray a b + (1 - s) * a * RInt ray 1 (/ a * b)).
  2: apply Rplus_le_compat; apply Rmult_le_compat_l; nra.
  eapply (is_RInt_le _ (fun x => s * ray x + (1 - s) * a * (/ a * ray (/ a * x + 0))) a b);
    [easy | now apply @RInt_correct | |].
  - apply @is_RInt_plus; apply @is_RInt_scal; [now apply (RInt_correct ray) |].
    apply (is_RInt_comp_lin ray). now rewrite !Rplus_0_r, Rinv_l by lra.
  - intros x Hx. rewrite Rplus_0_r.
    replace (1 + beta * ln x - _) with (s * (1 + beta * ln x) + (1 - s) * (1 + beta * ln (/ a * x)))
      by (rewrite ln_mult, ln_Rinv by (try apply Rinv_0_lt_compat; lra); lra).
    eapply Rle_trans; [apply (convex P HP); try apply ray_above_1; try apply Inv; lra |]. right. unfold ray.
    field. lra.
Qed.
End Growth.

Lemma g_grows beta s a : 1 <= beta -> 0 <= s < 1 -> 1 <= a ->
  0 < g beta s 1 /\ g beta s 1 * (s + (1 - s) * a) <= g beta s a.
Proof.
  intros Hb Hs Ha. unfold g. set (E := exp _). assert (0 < E) by apply exp_pos.
  assert (s * E <= s).
  { destruct (Req_dec s 0) as [-> | ]; [lra |]. enough (E <= 1) by nra.
    rewrite <- exp_0. apply exp_mono, Rle_div_l; nra. }
  assert (0 <= (1 - s) * (a - 1)) by nra. split; nra.
Qed.

Theorem claim_21_holds : claim_21.
Proof.
  intros P beta r s a HP Hb Hr Hs Ha. destruct (ray_converges P beta r HP Hb Hr) as [J HJ].
  destruct (near_part P beta s a J) as (v & Near & Hv), (far_part P beta s a J) as (w & Far & Hw); try easy.
  exists (1 + v + w), (1 + 0 + J). split; [now exists v, w | split].
  { exists 0, J. split; [apply @is_RInt_point | split; [| easy]].
    replace (fun x => P (1 + beta * ln x - beta * (1 - s) * ln 1)) with (fun x => P (1 + beta * ln x));
      [easy |].
    apply FunctionalExtensionality.functional_extensionality. intros. rewrite ln_1. f_equal. lra. }
  destruct (ray_partial P beta J HP Hb HJ 1) as [_ Pos]; [lra |]. rewrite RInt_point in Pos.
  change (0 <= J) in Pos.
  destruct (g_grows beta s a Hb Hs Ha) as [G1 Ga]. assert (1 <= s + (1 - s) * a) by nra.
  apply Rle_div_l; [nra |].
  apply Rle_trans with ((1 + 0 + J) / g beta s 1 * (g beta s 1 * (s + (1 - s) * a))).
  - rewrite <- Rmult_assoc. replace (_ / _ * _) with (1 + J) by (field; lra). lra.
  - apply Rmult_le_compat_l; [apply div_nonneg; lra | easy].
Qed.
