package dev.gavel.governance.committee.web;

import dev.gavel.governance.committee.Comments;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionFilter;
import dev.gavel.governance.committee.MotionView;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.committee.Topic;
import dev.gavel.governance.committee.Voting;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Allowed
class MotionsApi {
    private final Motions motions;
    private final Voting voting;
    private final Comments comments;

    MotionsApi(Motions motions, Voting voting, Comments comments) {
        this.motions = motions;
        this.voting = voting;
        this.comments = comments;
    }

    /** The choice is {@code FOR} or {@code AGAINST}, and the hash that of the motion as the member read it. */
    record Vote(
            @Nullable String choice,
            @Nullable String contentHash,
            @Nullable String reason) {
        Motion cast(Actor actor, long id, Voting voting) {
            Problems problems = new Problems();
            boolean inFavour = "FOR".equalsIgnoreCase(choice);
            problems.addIf(!inFavour && !"AGAINST".equalsIgnoreCase(choice), "choice: this must be FOR or AGAINST.");
            String hash = problems.line("contentHash", contentHash);
            problems.raise();
            return voting.vote(actor, id, hash, inFavour, reason);
        }
    }

    record Reason(@Nullable String reason) {}

    record Absentee(@Nullable String member) {}

    /** The index is left out for a motion's own discussion, whose topic is {@code motion/12}. */
    record NewComment(
            @Nullable String index,
            @Nullable String topic,
            @Nullable String comment) {
        Topic about() {
            return Topic.of(Objects.toString(index, ""), Objects.toString(topic, ""));
        }
    }

    @GetMapping("/motions")
    Paged<MotionView> listMotions(Actor actor, MotionFilter filter, Paging paging) {
        return motions.search(actor, filter, paging);
    }

    @GetMapping("/motions/{id}")
    MotionView getMotion(Actor actor, @PathVariable long id) {
        return motions.view(actor, id);
    }

    @PostMapping("/motions/{id}/vote")
    @Allowed(Role.MEMBER)
    MotionView voteOnMotion(Actor actor, @PathVariable long id, @RequestBody Vote vote) {
        vote.cast(actor, id, voting);
        return motions.view(actor, id);
    }

    @PostMapping("/motions/{id}/recuse")
    @Allowed(Role.MEMBER)
    MotionView recuseFromMotion(Actor actor, @PathVariable long id, @RequestBody Reason body) {
        voting.recuse(actor, id, body.reason());
        return motions.view(actor, id);
    }

    @PostMapping("/motions/{id}/withdraw")
    MotionView withdrawMotion(Actor actor, @PathVariable long id, @RequestBody Reason body) {
        motions.withdraw(actor, id, body.reason());
        return motions.view(actor, id);
    }

    @PostMapping("/motions/{id}/excuse")
    @Allowed(Role.CHAIR)
    MotionView excuseFromMotion(Actor actor, @PathVariable long id, @RequestBody Absentee body) {
        voting.excuse(actor, id, Objects.toString(body.member(), ""));
        return motions.view(actor, id);
    }

    @GetMapping("/comments")
    Paged<Comments.Comment> listComments(
            Actor actor, @RequestParam(defaultValue = "") String index, @RequestParam String topic, Paging paging) {
        return paging.slice(comments.read(actor, Topic.of(index, topic)));
    }

    @PostMapping("/comments")
    @ResponseStatus(HttpStatus.CREATED)
    Comments.Comment addComment(Actor actor, @RequestBody NewComment body) {
        return comments.add(actor, body.about(), body.comment());
    }
}
