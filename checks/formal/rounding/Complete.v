(* Any solution of the LP can be made to place all of each vertex, with the same u. First drop what a
   vertex gets beyond 1. Then share what the vertices lack among the slots, in proportion to their room. *)
From Minsum Require Export Schedule.

(* A member that has more than 1 may as well be ignored, so the excess is of no use. *)
Lemma knapsack_capped edge k y w : (forall v, 0 <= y v) -> w <= 1 ->
  knapsack edge k y w -> knapsack edge k (fun v => Rmin 1 (y v)) w.
Proof.
  intros Hy Hw H ignored. pose (more v := if Rle_dec 1 (y v) then true else ignored v).
  specialize (H more). cbv zeta in *. rewrite count_sum, sum_filter in *.
  set (a := Σ v in edge, ind (ignored v)). set (b := Σ v in edge, ind (more v)) in *.
  set (rest := Σ v in edge, ind (negb (more v)) * y v) in *.
  assert (a <= b).
  { apply sum_le. intros v _. unfold more. destruct (Rle_dec 1 (y v)), (ignored v); simpl; lra. }
  assert (0 <= rest) by (apply sum_nonneg; intros; apply Rmult_le_pos; [apply ind_range | apply Hy]).
  replace (Σ v in edge, ind (negb (ignored v)) * Rmin 1 (y v)) with (rest + (b - a)).
  - intros Hk. destruct (Rlt_dec 0 (INR k - b)) as [Left%H |]; nra.
  - unfold rest, a, b. rewrite <- sum_minus, <- sum_plus. apply sum_ext. intros v _. unfold more, Rmin.
    destruct (Rle_dec 1 (y v)), (ignored v); simpl; lra.
Qed.

Lemma feasible_capped G x u : feasible G x u ->
  exists y, feasible G y u /\ forall v, Σ t in slots G, y v t <= 1.
Proof.
  intros LP. pose (F v t := Rmin 1 (Σ s in upto t, x v s)). pose (y v t := F v t - F v (t - 1)%nat).
  assert (Prefix : forall v t, Σ s in upto t, y v s = F v t).
  { intros. unfold y. rewrite (telescope t (F v)). unfold F at 2. rewrite sum_upto_0, Rmin_right; lra. }
  assert (Range : forall v t, 0 <= y v t <= x v t).
  { intros v t. pose proof (x_not_negative G x u LP v t). unfold y, F. destruct t; [simpl; lra |].
    rewrite pred_S, sum_upto_S. unfold Rmin. do 2 destruct Rle_dec; lra. }
  exists y. split; [split | intros; unfold slots; rewrite Prefix; apply Rmin_l].
  - apply Range.
  - apply LP.
  - intros t Ht. eapply Rle_trans; [| apply (one_per_slot G x u LP t Ht)]. apply sum_le. intros. apply Range.
  - intros e t ignored He Ht k others Hk. rewrite (sum_ext _ _ (fun v => F v (t - 1)%nat)) by auto.
    enough (k * (1 - u e t) <= Σ v in others, F v (t - 1)%nat) by lra.
    apply (knapsack_capped (members G e) (need G e) (fun v => Σ s in upto (t - 1), x v s)); [| | | exact Hk].
    + intros. apply sum_nonneg. intros. apply LP.
    + pose proof (u_not_negative G x u LP e t). lra.
    + intros other left Hleft. pose proof (knapsack_cover G x u LP e t other He Ht Hleft). unfold left. lra.
Qed.

Lemma feasible_above G x y u : feasible G x u -> (forall v t, x v t <= y v t) ->
  (forall t, In t (slots G) -> Σ v in vertices G, y v t <= 1) -> feasible G y u.
Proof.
  intros LP Above Load. split; [| apply LP | exact Load |].
  - intros v t. eapply Rle_trans; [apply (x_not_negative G x u LP) | apply Above].
  - intros e t ignored He Ht k others Hk.
    eapply Rle_trans; [apply (knapsack_cover G x u LP e t ignored He Ht Hk) |].
    apply Rplus_le_compat_l, sum_le. intros. apply sum_le. auto.
Qed.

Theorem schedules_complete_holds : schedules_complete.
Proof.
  intros G x u (y & LP & AtMost)%feasible_capped.
  pose (lack v := 1 - Σ t in slots G, y v t). pose (room t := Rmax 0 (1 - Σ v in vertices G, y v t)).
  assert (Lack : forall v, 0 <= lack v) by (intros v; specialize (AtMost v); unfold lack; lra).
  assert (Room : forall t, In t (slots G) -> room t = 1 - Σ v in vertices G, y v t).
  { intros t Ht%(one_per_slot G y u LP). apply Rmax_right. lra. }
  pose (total := sum (vertices G) lack).
  assert (Same : sum (slots G) room = total).
  { rewrite (sum_ext _ _ _ Room). unfold total, lack. rewrite !sum_minus. f_equal. apply sum_swap. }
  destruct (Rle_lt_dec total 0) as [Nothing | Positive].
  - exists y. split; [exact LP |]. intros v Hv.
    assert (Small : lack v <= total) by (apply sum_term; auto). specialize (AtMost v). unfold lack in Small. lra.
  - exists (fun v t => y v t + lack v * room t * / total). split.
    + apply (feasible_above G y); [exact LP | |].
      * intros v t. enough (0 <= lack v * room t * / total) by lra.
        apply Rmult_le_pos; [apply Rmult_le_pos; [apply Lack | apply Rmax_l] | now apply Rlt_le, Rinv_0_lt_compat].
      * intros t Ht. rewrite sum_plus, !sum_scale_r, (Room t Ht). fold total. right. field. lra.
    + intros v _. rewrite sum_plus, sum_scale_r, sum_scale, Same. unfold lack.
      change (sum (slots G) (y v)) with (Σ t in slots G, y v t). field. lra.
Qed.
