(* For k = 1, an outsider in the covering slot is ahead of the edge in at most one of an order
   of the ties and its reverse. This is the halving of section 5. *)
From Minsum Require Export Delay.

Lemma cover_time_member edge before v rest : has edge v = true ->
  INR (cover_time edge 1 (before ++ v :: rest)) <= 1 + outside edge before.
Proof.
  intros Member. unfold outside.
  induction before as [| w l IH]; cbn [app cover_time Nat.add]; [rewrite Member, cover_time_0; simpl; lra |].
  pose proof (outside_nonneg edge l). unfold outside in *. rewrite S_INR, sum_cons.
  destruct (has edge w); rewrite ?cover_time_0; simpl; lra.
Qed.

Lemma outside_rev edge l : outside edge (rev l) = outside edge l.
Proof. symmetry. apply sum_perm, Permutation_rev. Qed.

Lemma inside_rev edge l : inside edge (rev l) = inside edge l.
Proof. apply INR_eq. unfold inside. rewrite !count_sum. symmetry. apply sum_perm, Permutation_rev. Qed.

Lemma covering_block edge l rest rest' : inside edge l <> O ->
  INR (cover_time edge 1 (l ++ rest)) + INR (cover_time edge 1 (rev l ++ rest')) <= 2 + outside edge l.
Proof.
  unfold inside. destruct (filter (has edge) l) as [| v others] eqn:E; [easy | intros _].
  assert (Hv : In v (filter (has edge) l)) by (rewrite E; now left).
  apply filter_In in Hv as [(l1 & l2 & ->)%in_split Member].
  rewrite rev_app_distr. cbn [rev]. rewrite <- !app_assoc. cbn [app].
  pose proof (cover_time_member edge l1 v (l2 ++ rest) Member).
  pose proof (cover_time_member edge (rev l2) v (rev l1 ++ rest') Member).
  rewrite outside_rev in *. unfold outside in *. rewrite sum_app, sum_cons, Member. simpl. lra.
Qed.

Lemma block_rev ties slot t : block (rev ties) slot t = rev (block ties slot t).
Proof.
  unfold block. induction ties as [| v ties IH]; [easy |]. simpl. rewrite filter_app, IH. simpl.
  destruct (slot v =? t); [easy | apply app_nil_r].
Qed.

Section Edge.
Variables (last : nat) (ties edge : list nat).
Hypotheses (Ties : NoDup ties) (Distinct : NoDup edge) (Inside : incl edge ties).
Notation time order slot := (INR (cover_time edge 1 (by_slot last order slot))).

Lemma both_ways slot : possible last ties slot ->
  time ties slot + time (rev ties) slot
    <= 2 + Σ t in upto last, (delay ties edge 1 1 slot t + delay ties edge 1 0 slot t).
Proof.
  intros Pos. pose (total t := delay ties edge 1 1 slot t + delay ties edge 1 0 slot t).
  enough (All : forall len start, seen edge slot start = O ->
    INR (cover_time edge 1 (flat_map (block ties slot) (seq (S start) len)))
    + INR (cover_time edge 1 (flat_map (block (rev ties) slot) (seq (S start) len)))
      <= 2 + sum (seq (S start) len) total)
    by now apply All, (seen_0 last ties).
  induction len as [| len IH]; intros start Open; [simpl; lra |].
  cbn [seq flat_map]. rewrite sum_cons, block_rev. specialize (IH (S start)).
  unfold total at 1, delay. rewrite pred_S, Nat.sub_0_r. rewrite (seen_S ties), Open in * by easy.
  set (l := block ties slot (S start)) in *. set (rest := flat_map _ _) in *.
  set (rest' := flat_map (block (rev ties) slot) _) in *.
  destruct (inside edge l) eqn:E.
  - pose proof (cover_time_block edge l rest 1) as Forward.
    pose proof (cover_time_block edge (rev l) rest' 1) as Back.
    rewrite inside_rev, outside_rev in Back. rewrite E in *. specialize (IH eq_refl).
    simpl in Forward, Back |- *. lra.
  - eapply Rle_trans; [apply covering_block; lia |]. set (later := sum _ _).
    enough (0 <= later) by (simpl; lra).
    apply sum_nonneg. intros.
    apply Rplus_le_le_0_compat; apply Rmult_le_pos; apply outside_nonneg || apply ind_range.
Qed.

Theorem expected_both_ways F vs : distributions F last vs -> Permutation ties vs ->
  average F last vs (fun slot => time ties slot) + average F last vs (fun slot => time (rev ties) slot)
  <= 2 + Σ t in upto last, (uncovered edge F 1 (t - 1) + uncovered edge F 1 t) * arriving edge F vs t.
Proof.
  intros D Perm. rewrite <- average_plus.
  eapply Rle_trans; [apply (average_le _ _ _ D); intros; now apply both_ways, (possible_ties _ _ vs) |].
  rewrite average_plus, average_const, average_sum by easy. apply Rplus_le_compat_l, sum_le. intros.
  rewrite average_plus, !average_delay, Nat.sub_0_r by easy. lra.
Qed.
End Edge.
