(* The cover time in the final order is k, plus the outsiders that come before the edge is covered.
   An outsider's slot is independent of the members' slots, which gives the mean. *)
From Minsum Require Export Average.

Definition inside (edge l : list nat) : nat := length (filter (has edge) l).
Definition outside (edge l : list nat) : R := Σ v in l, ind (negb (has edge v)).

Lemma outside_nonneg edge l : 0 <= outside edge l.
Proof. apply sum_nonneg. intros. apply ind_range. Qed.

Lemma cover_time_0 edge l : cover_time edge 0 l = O.
Proof. now destruct l. Qed.

Lemma cover_time_block edge block rest : forall k, INR (cover_time edge k (block ++ rest)) - INR k <=
  ind (0 <? k) * outside edge block
    + INR (cover_time edge (k - inside edge block) rest) - INR (k - inside edge block).
Proof.
  unfold inside, outside.
  induction block as [| v block IH]; intros [| k]; try (rewrite !cover_time_0); try (simpl; lra).
  cbn [app cover_time filter Nat.add]. rewrite sum_cons. destruct (has edge v); rewrite !S_INR.
  - specialize (IH k). pose proof (ind_range (0 <? k)). pose proof (outside_nonneg edge block).
    unfold outside in *. simpl. nra.
  - specialize (IH (S k)). rewrite S_INR in IH. change (0 <? S k) with true in *. cbn [ind negb] in *. lra.
Qed.

Definition block (ties : list nat) (slot : nat -> nat) (t : nat) : list nat :=
  filter (fun v => slot v =? t) ties.

Lemma by_slot_perm last ties slot : possible last ties slot -> Permutation (by_slot last ties slot) ties.
Proof.
  intros Pos. apply (Permutation_count_occ Nat.eq_dec). intros w. apply INR_eq.
  assert (Count : forall l, INR (count_occ Nat.eq_dec l w) = Σ v in l, ind (v =? w)).
  { induction l as [| v l IH]; [easy |]. cbn [count_occ]. rewrite sum_cons, <- IH.
    destruct Nat.eq_dec, (Nat.eqb_spec v w); try easy; rewrite ?S_INR; simpl; lra. }
  rewrite !Count. transitivity (Σ t in upto last, Σ v in ties, ind (t =? slot v) * ind (v =? w)).
  - unfold by_slot. induction (upto last) as [| t l IH] in |- *; [easy |]. cbn [flat_map].
    rewrite sum_app, sum_filter, IH, sum_cons.
    f_equal. apply sum_ext. intros. now rewrite (Nat.eqb_sym t).
  - rewrite sum_swap. apply sum_ext. intros v Hv%Pos. rewrite sum_single by apply seq_NoDup.
    destruct (has_spec (upto last) (slot v)); simpl; [lra | easy].
Qed.

Section Edge.
Variables (last : nat) (ties edge : list nat).
Hypotheses (Ties : NoDup ties) (Distinct : NoDup edge) (Inside : incl edge ties).

Lemma seen_0 slot : possible last ties slot -> seen edge slot 0 = O.
Proof.
  intros Pos. apply INR_eq. unfold seen. rewrite count_sum. apply sum_zero. intros v Hv%Inside%Pos%in_upto.
  destruct (Nat.leb_spec (slot v) 0); [lia | easy].
Qed.

Lemma seen_S slot t : seen edge slot (S t) = (seen edge slot t + inside edge (block ties slot (S t)))%nat.
Proof.
  apply INR_eq. unfold seen, inside, block. rewrite plus_INR, !count_sum, sum_filter.
  rewrite <- !(sum_perm _ _ _ (filter_has edge ties Distinct Ties Inside)), !sum_filter, <- sum_plus.
  apply sum_ext. intros v _.
  destruct (Nat.leb_spec (slot v) (S t)), (Nat.leb_spec (slot v) t), (Nat.eqb_spec (slot v) (S t)); simpl;
    lra || lia.
Qed.

(* The outsiders of slot t, if fewer than k members are drawn by slot t - back. *)
Definition delay (k back : nat) (slot : nat -> nat) (t : nat) : R :=
  ind (seen edge slot (t - back) <? k) * outside edge (block ties slot t).

Lemma cover_time_delays k slot : possible last ties slot ->
  INR (cover_time edge k (by_slot last ties slot)) <= INR k + Σ t in upto last, delay k 1 slot t.
Proof.
  intros Pos. enough (All : forall len start, let left := (k - seen edge slot start)%nat in
    INR (cover_time edge left (flat_map (block ties slot) (seq (S start) len)))
      <= INR left + Σ t in seq (S start) len, delay k 1 slot t).
  { specialize (All last O). cbv zeta in All. now rewrite seen_0, Nat.sub_0_r in All. }
  induction len; intros start left; [simpl; pose proof (pos_INR left); lra |].
  cbn [seq flat_map]. rewrite sum_cons. specialize (IHlen (S start)). cbv zeta in IHlen.
  rewrite seen_S, Nat.sub_add_distr in IHlen.
  pose proof (cover_time_block edge (block ties slot (S start))
    (flat_map (block ties slot) (seq (S (S start)) len)) left) as Step.
  unfold delay at 1. rewrite pred_S.
  replace (seen edge slot start <? k) with (0 <? left); [fold left in IHlen; lra |].
  destruct (Nat.ltb_spec 0 left), (Nat.ltb_spec (seen edge slot start) k); easy || lia.
Qed.

Variables (F : nat -> nat -> R) (vs : list nat).
Hypotheses (D : distributions F last vs) (Perm : Permutation ties vs).

Definition uncovered (k t : nat) : R := below (map (fun v => F v t) edge) k.
Definition arriving (t : nat) : R := Σ v in vs, ind (negb (has edge v)) * (F v t - F v (t - 1)%nat).

Lemma average_delay k back t : In t (upto last) ->
  average F last vs (fun slot => delay k back slot t) = uncovered k (t - back) * arriving t.
Proof.
  intros Ht. rewrite (average_ext _ _ _ _ (fun slot => Σ v in vs,
    ind (negb (has edge v)) * (ind (seen edge slot (t - back) <? k) * ind (slot v =? t)))).
  - unfold arriving, uncovered. rewrite average_sum, <- sum_scale. apply sum_ext. intros v Hv.
    rewrite average_scale.
    destruct (has_spec edge v); [simpl; lra |].
    rewrite average_outsider; try easy; [lra | | apply in_upto in Ht; lia].
    intros w Hw. rewrite <- Perm. auto.
  - intros slot. unfold delay, outside, block. rewrite sum_filter, (sum_perm _ _ _ Perm), <- sum_scale.
    apply sum_ext. intros. lra.
Qed.

Lemma possible_ties slot : possible last vs slot -> possible last ties slot.
Proof. intros Pos v Hv. apply Pos. now rewrite <- Perm. Qed.

Theorem expected_cover_time k :
  average F last vs (fun slot => INR (cover_time edge k (by_slot last ties slot)))
  <= INR k + Σ t in upto last, uncovered k (t - 1) * arriving t.
Proof.
  eapply Rle_trans; [apply (average_le _ _ _ D); intros; now apply cover_time_delays, possible_ties |].
  rewrite average_plus, average_const, average_sum by easy. apply Rplus_le_compat_l, sum_le. intros. right.
  now apply average_delay.
Qed.
End Edge.
