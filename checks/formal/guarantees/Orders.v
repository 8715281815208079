(* Every order is a feasible solution of the LP, of the same cost. *)
From Minsum Require Export Spread.

Lemma covered_by edge order : forall k t, (k <= inside edge order)%nat ->
  (cover_time edge k order <= t <-> k <= inside edge (firstn t order))%nat.
Proof.
  unfold inside. induction order as [| v order IH]; intros [| k] [| t]; simpl; try lia.
  destruct (has edge v); simpl; intros Hk; [specialize (IH k t) | specialize (IH (S k) t)]; lia.
Qed.

Section Order.
Variables (G : instance) (order : list nat).
Hypotheses (WF : well_formed G) (Order : is_order G order).
Notation time e := (cover_time (members G e) (need G e) order).

Lemma order_length : length order = vertex_count G.
Proof. rewrite (Permutation_length Order). apply seq_length. Qed.

Lemma enough_members e : In e (edges G) -> (need G e <= inside (members G e) order)%nat.
Proof.
  intros He. unfold inside. destruct (WF e He) as (Distinct & _ & Need & _).
  now rewrite (Permutation_length
    (filter_has _ _ Distinct (order_distinct G _ Order) (members_in_order G e _ WF He Order))).
Qed.

Lemma covered_iff e t : In e (edges G) ->
  (time e <= t <-> need G e <= inside (members G e) (firstn t order))%nat.
Proof. intros. now apply covered_by, enough_members. Qed.

Lemma time_range e : In e (edges G) -> In (time e) (slots G).
Proof.
  intros He. apply in_upto. split.
  - pose proof (covered_iff e 0 He) as Start. destruct (WF e He) as (_ & _ & Need & _). cbn in Start. lia.
  - apply covered_iff; [easy |]. rewrite <- order_length, firstn_all. now apply enough_members.
Qed.

Lemma firstn_next (l : list nat) : forall t, (t < length l)%nat -> firstn (S t) l = firstn t l ++ [nth t l O].
Proof. induction l; intros [| t] Ht; try easy. simpl in *. f_equal. apply IHl. lia. Qed.

Lemma sum_firstn t f : (t <= vertex_count G)%nat ->
  Σ s in upto t, f (nth (s - 1) order O) = sum (firstn t order) f.
Proof.
  rewrite <- order_length. induction t; intros Ht; [easy |].
  rewrite sum_upto_S, pred_S, firstn_next, sum_app, IHt by lia. simpl. lra.
Qed.

Lemma occurrences l v : NoDup l -> Σ w in l, ind (w =? v) = ind (has l v).
Proof.
  intros. rewrite <- (Rmult_1_r (ind (has l v))), <- (sum_single l v (fun _ => 1)) by easy. apply sum_ext.
  intros. lra.
Qed.

Definition order_x (v t : nat) : R := ind (v =? nth (t - 1) order O).
Definition order_u (e t : nat) : R := ind (t <=? time e).

Lemma at_most_once v t : (t <= vertex_count G)%nat -> Σ s in upto t, order_x v s <= 1.
Proof.
  intros Ht. eapply Rle_trans; [apply (sum_upto_mono _ _ _ (fun s _ => proj1 (ind_range _)) Ht) |].
  rewrite (sum_firstn _ (fun w => ind (v =? w))), <- order_length, firstn_all by easy.
  erewrite sum_ext by (intros; rewrite Nat.eqb_sym; reflexivity).
  rewrite occurrences by now apply (order_distinct G). apply ind_range.
Qed.

Lemma order_feasible : feasible G order_x order_u.
Proof.
  split; try (intros; apply ind_range).
  - intros. unfold order_x. rewrite occurrences by apply seq_NoDup. apply ind_range.
  - intros e t ignored He Ht%in_upto k others Hk. unfold order_u.
    destruct (Nat.leb_spec t (time e)); cbn [ind].
    + enough (0 <= Σ v in others, Σ s in upto (t - 1), order_x v s) by lra. do 2 (apply sum_nonneg; intros).
    apply ind_range.
    + assert (Covered : INR (need G e) <= Σ v in members G e, Σ s in upto (t - 1), order_x v s).
      { rewrite sum_swap. erewrite sum_ext by (intros; apply occurrences; now apply WF).
        rewrite (sum_firstn _ (fun v => ind (has (members G e) v))), <- count_sum by lia.
        apply le_INR, covered_iff; [easy | lia]. }
      rewrite (sum_split _ ignored) in Covered. fold others in Covered.
      pose proof (sum_le (filter ignored (members G e)) _ _
        (fun v _ => at_most_once v (t - 1) ltac:(lia))) as Few.
      rewrite sum_const in Few. unfold k. lra.
Qed.

Lemma order_lp_cost : lp_cost G order_u = cost G order.
Proof.
  apply sum_ext. intros e He%time_range%in_upto. f_equal.
  rewrite (sum_ext _ _ (fun t => ind (t <=? time e) * 1)) by (intros; unfold order_u; lra).
  unfold slots. rewrite sum_upto_cut, sum_const, Nat.min_l by easy. unfold upto. rewrite seq_length. lra.
Qed.
End Order.

Theorem orders_are_feasible_holds : orders_are_feasible.
Proof.
  intros G order WF Order. do 2 eexists. split; [apply (order_feasible G order) | apply order_lp_cost]; easy.
Qed.
