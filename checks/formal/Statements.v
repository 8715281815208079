(* Every definition and every final statement of the formal proofs. This is the only file that
   must be held against the paper: Coq's kernel checks that the other files prove it.
   Numbers are real, decimals are exact, and INR turns a natural number into a real one. *)
From Coq Require Import Reals List Permutation.
From Coquelicot Require Import Coquelicot.
Import ListNotations.
Open Scope R_scope.

(* As on paper, a sum takes in the product that follows it, and ends at the next + or -. *)
Definition sum {A} (l : list A) (f : A -> R) : R := fold_right (fun a s => f a + s) 0 l.
Notation "'Σ' i 'in' l , f" := (sum l (fun i => f)) (at level 39, i name, f at level 40).

(* The list 1, ..., n. In general, seq a n is a, ..., a + n - 1. *)
Definition upto (n : nat) : list nat := seq 1 n.

(* The Riemann integral of f from a to infinity converges, and equals v. *)
Definition integral_from (a : R) (f : R -> R) (v : R) : Prop :=
  (forall b, a <= b -> ex_RInt f a b) /\ is_lim (fun b => RInt f a b) p_infty v.

(** * The tail bound (sections 1.1 and 6) *)

Definition probabilities (ps : list R) : Prop := forall p, In p ps -> 0 <= p <= 1.
Definition mean (ps : list R) : R := Σ p in ps, p.

(* Pr[S < k], where S counts the successes of independent trials with the chances ps. *)
Fixpoint below (ps : list R) (k : nat) : R :=
  match ps, k with
  | _, O => 0
  | [], S _ => 1
  | p :: rest, S j => p * below rest j + (1 - p) * below rest k
  end.

(* Pr[Poisson(lambda) < k]. *)
Definition poisson_below (lambda : R) (k : nat) : R :=
  exp (- lambda) * Σ i in seq 0 k, lambda ^ i / INR (fact i).

(* Theorem 5 has c = 1, Theorem 30 has c = 0, and the conjecture has c = 13.3. *)
Definition tail (c gamma : R) : R := exp (- gamma) * Rpower (exp 1 / 2) (exp (c * (1 - gamma))).

Definition valid_tail (P : R -> R) : Prop :=
  forall ps k, probabilities ps -> 1 <= INR k <= mean ps -> below ps k <= P (mean ps / INR k).

(* For any chances. The paper's binomial is the case where they are equal. *)
Definition lemma_29 : Prop :=
  forall ps k, probabilities ps -> INR k <= mean ps -> below ps k <= poisson_below (mean ps) k.

Definition equation_21 : Prop := forall k, poisson_below (INR k) k <= 1 / 2.

Definition theorem_30 : Prop :=
  forall ps k, probabilities ps -> 1 <= INR k <= mean ps ->
  below ps k <= poisson_below (mean ps) k <= exp (- (mean ps / INR k)) * (exp 1 / 2).

Definition theorem_5 : Prop := valid_tail (tail 1).

Definition theorem_5_sharp : Prop :=
  exists best, 12.5691527867568068857 <= best < 12.5691527867568068858 /\
  forall c, valid_tail (tail c) <-> c <= best.

Definition conjecture_is_false : Prop := ~ valid_tail (tail 13.3).

(** * The ratio (section 3.3 and Appendix A) *)

(* What Theorem 17 asks of P from 1 on. As a bound on a probability, P is not negative. *)
Record admissible (P : R -> R) : Prop := {
  at_most_one : P 1 <= 1;
  not_negative : forall x, 1 <= x -> 0 <= P x;
  non_increasing : forall x y, 1 <= x <= y -> P y <= P x;
  convex : forall x y s, 1 <= x -> 1 <= y -> 0 <= s <= 1 ->
    P (s * x + (1 - s) * y) <= s * P x + (1 - s) * P y }.

(* Formula (11) converges, and r(beta) = r. *)
Definition r_is (P : R -> R) (beta r : R) : Prop :=
  exists v, integral_from 1 (fun x => P x * exp ((x - 1) / beta)) v /\
  r = exp (1 / beta) * (1 + v / beta).

Definition constant_4_642 : Prop := exists r, r_is (tail 1) 2.0715 r /\ 2.0715 * r <= 4.642.

Definition constant_4_9102 : Prop :=
  let r beta := (2 * beta - 1) * exp (1 / beta) / (2 * beta - 2) in
  (forall beta, 1 < beta -> r_is (tail 0) beta (r beta)) /\ 2.191 * r 2.191 <= 4.9102.

(* Expression (14) converges, and f(a) = f. Expression (15) is g. *)
Definition f_is (P : R -> R) (beta s a f : R) : Prop :=
  exists v w, is_RInt (fun x => P (1 + s * beta * ln x)) 1 a v /\
  integral_from a (fun x => P (1 + beta * ln x - beta * (1 - s) * ln a)) w /\ f = 1 + v + w.
Definition g (beta s a : R) : R := s * exp (- 1 / (s * beta)) + a * (1 - s).

Definition claim_21 : Prop :=
  forall P beta r s a, admissible P -> 1 <= beta -> r_is P beta r -> 0 <= s < 1 -> 1 <= a ->
  exists fa f1, f_is P beta s a fa /\ f_is P beta s 1 f1 /\ fa / g beta s a <= f1 / g beta s 1.

(* The paper's gamma_t, for the masses a 1, ..., a n. *)
Definition gamma_at (beta : R) (n : nat) (a : nat -> R) (t : R) : R :=
  beta * Σ s in upto n, (if Rle_dec (INR s) t then a s * ln (t / INR s) else 0).

(* Here m is the floor of t_star, and the bound holds for any number of terms of the series. *)
Definition lemma_20 : Prop :=
  forall P beta r n a t_star m terms, admissible P -> 1 <= beta -> r_is P beta r ->
  (forall t, 0 <= a t) -> Σ t in upto n, a t = 1 ->
  gamma_at beta n a t_star = 1 -> INR m <= t_star < INR m + 1 ->
  INR m + Σ t in seq (m + 1) terms, P (gamma_at beta n a (INR t)) <= r * Σ t in upto n, INR t * a t.

(** * Orders and the LP (sections 1 and 2) *)

(* Vertices, slots and edges are numbered from 1. The paper's weights are all 1. *)
Record instance := {
  vertex_count : nat; edge_count : nat;
  members : nat -> list nat; need : nat -> nat; weight : nat -> R }.
Definition vertices (G : instance) : list nat := upto (vertex_count G).
Definition slots (G : instance) : list nat := upto (vertex_count G).
Definition edges (G : instance) : list nat := upto (edge_count G).

Definition well_formed (G : instance) : Prop :=
  forall e, In e (edges G) -> NoDup (members G e) /\ incl (members G e) (vertices G) /\
  (1 <= need G e <= length (members G e))%nat /\ 0 <= weight G e.

Definition is_order (G : instance) (order : list nat) : Prop := Permutation order (vertices G).
Definition has (l : list nat) (v : nat) : bool := existsb (Nat.eqb v) l.

(* The slot in which the k-th vertex of the edge appears. *)
Fixpoint cover_time (edge : list nat) (k : nat) (order : list nat) : nat :=
  match order, k with
  | v :: rest, S j => 1 + cover_time edge (if has edge v then j else k) rest
  | _, _ => 0
  end.

Definition cost (G : instance) (order : list nat) : R :=
  Σ e in edges G, weight G e * INR (cover_time (members G e) (need G e) order).

(* Constraints (2) and (4), where the set S is the members that are ignored. A solution with
   more slots than vertices stays feasible, and costs no more, when the extra slots are cut off. *)
Record feasible (G : instance) (x u : nat -> nat -> R) : Prop := {
  x_not_negative : forall v t, 0 <= x v t;
  u_not_negative : forall e t, 0 <= u e t;
  one_per_slot : forall t, In t (slots G) -> Σ v in vertices G, x v t <= 1;
  knapsack_cover : forall e t (ignored : nat -> bool), In e (edges G) -> In t (slots G) ->
    let k := INR (need G e) - INR (length (filter ignored (members G e))) in
    let others := filter (fun v => negb (ignored v)) (members G e) in
    0 < k -> k <= k * u e t + Σ v in others, Σ s in upto (t - 1), x v s }.

Definition lp_cost (G : instance) (u : nat -> nat -> R) : R :=
  Σ e in edges G, weight G e * Σ t in slots G, u e t.

(* So the optimum of the LP is at most the cost of the best order. *)
Definition orders_are_feasible : Prop :=
  forall G order, well_formed G -> is_order G order ->
  exists x u, feasible G x u /\ lp_cost G u = cost G order.

Definition order_within (ratio : R) : Prop :=
  forall G x u, well_formed G -> feasible G x u ->
  exists order, is_order G order /\ cost G order <= ratio * lp_cost G u.

(* Nothing is stated about running time. *)
Definition theorem_1 : Prop := order_within 4.642.
Definition theorem_1_sharp : Prop := order_within 4.524.

(** * Greedy (section 7.2) *)

(* The weight of the edges that v covers and that no earlier vertex does. *)
Definition gain (G : instance) (earlier : list nat) (v : nat) : R :=
  Σ e in edges G,
    (if existsb (has (members G e)) earlier then 0 else if has (members G e) v then weight G e else 0).

Definition is_greedy (G : instance) (order : list nat) : Prop :=
  is_order G order /\ forall earlier v later, order = earlier ++ v :: later ->
  forall other, In other (vertices G) -> gain G earlier other <= gain G earlier v.

Definition is_set_cover (G : instance) : Prop := forall e, In e (edges G) -> need G e = 1%nat.

(* The p-th power of the l_p norm of the cover times. So the ratio below is delta_p to the p. *)
Definition power_cost (G : instance) (p : R) (order : list nat) : R :=
  Σ e in edges G, weight G e * Rpower (INR (cover_time (members G e) (need G e) order)) p.

Definition theorem_32 : Prop :=
  forall G p greedy best, well_formed G -> is_set_cover G -> 1 <= p ->
  is_greedy G greedy -> is_order G best ->
  power_cost G p greedy <= Rpower (p + 1) (p + 1) * power_cost G p best.

(** * The expected cost of Algorithm 1 (sections 2 to 4) *)

(* Pr[the tentative slot of v is at most t] = min(1, z_{v,<=t}), where z = Kx. *)
Definition placed (G : instance) (K : R -> R -> R) (x : nat -> nat -> R) (v t : nat) : R :=
  Rmin 1 (Σ s in upto t, Σ s' in upto (min s (vertex_count G)), K (INR s) (INR s') * x v s').

(* The mean of f when each v of vs draws its own slot, from 1 to last, with the distribution F v. *)
Fixpoint average (F : nat -> nat -> R) (last : nat) (vs : list nat) (f : (nat -> nat) -> R) : R :=
  match vs with
  | [] => f (fun _ => O)
  | v :: rest => Σ t in upto last, (F v t - F v (t - 1)%nat) *
      average F last rest (fun slot => f (fun w => if w =? v then t else slot w))
  end.

(* The vertices by tentative slot, and within a slot as in the list ties. *)
Definition by_slot (last : nat) (ties : list nat) (slot : nat -> nat) : list nat :=
  flat_map (fun t => filter (fun v => slot v =? t) ties) (upto last).

(* The mean cover time of an edge. A coin breaks ties by a given order or by its reverse.
   The paper's uniformly random ties are the mean of this over all the given orders. *)
Definition expected_time (G : instance) (F : nat -> nat -> R) (last : nat) (ties : list nat) (e : nat) : R :=
  let time ties slot := INR (cover_time (members G e) (need G e) (by_slot last ties slot)) in
  average F last (vertices G) (fun slot => (time ties slot + time (rev ties) slot) / 2).

(* As in the paper, x places all of each vertex, and the bound holds edge by edge. *)
Definition rounds_within (G : instance) (K : R -> R -> R) (ratio : R) : Prop :=
  forall x u, feasible G x u -> (forall v, In v (vertices G) -> Σ t in slots G, x v t = 1) ->
  exists last, (forall v, In v (vertices G) -> placed G K x v last = 1) /\
  forall ties e, is_order G ties -> In e (edges G) ->
  expected_time G (placed G K x) last ties e <= ratio * Σ t in slots G, u e t.

(* Asking for all of each vertex loses nothing: u, and so the cost, can stay as it is. *)
Definition schedules_complete : Prop :=
  forall G x u, feasible G x u ->
  exists x', feasible G x' u /\ forall v, In v (vertices G) -> Σ t in slots G, x' v t = 1.

Definition theorem_1_rounding : Prop :=
  forall G, well_formed G -> rounds_within G (fun t _ => 2.0715 / t) 4.642.

Definition theorem_9 : Prop :=
  forall G beta, well_formed G -> is_set_cover G -> 1 < beta ->
  rounds_within G (fun t _ => beta / t) (beta ^ 2 / (beta - 1)).

Definition theorem_2 : Prop :=
  forall G, well_formed G -> is_set_cover G -> rounds_within G (fun t _ => 2 / t) 4.

Definition theorem_13 : Prop :=
  forall G beta, well_formed G -> (forall e, In e (edges G) -> need G e = length (members G e)) ->
  1 <= beta -> rounds_within G (fun t _ => beta / t) (beta * exp (1 / beta)).

Definition theorem_17 : Prop :=
  forall G P beta r, well_formed G -> valid_tail P -> admissible P -> 1 <= beta -> r_is P beta r ->
  rounds_within G (fun t _ => beta / t) (beta * r).

Definition theorem_22 : Prop :=
  forall G, well_formed G -> is_set_cover G -> (forall e, In e (edges G) -> length (members G e) = 2%nat) ->
  rounds_within G (fun t t' => 4 * t' * (t' + 1) / (t * (t + 1) * (t + 2))) (16 / 9).
