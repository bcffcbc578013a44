package dev.gavel.governance.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private final List<Long> tested = new ArrayList<>();
    private final Selection.Search thirds = (after, last, found) -> LongStream.rangeClosed(after + 1, last)
            .peek(tested::add)
            .filter(seq -> seq % 3 == 1)
            .forEach(found);

    @Test
    void pagesRunNewestFirstAndFollowAGrowingLog() {
        var selection = new Selection();
        assertThat(selection.page(0, thirds, new Paging(1, 2))).isEqualTo(new Paged<>(List.of(), 1, 2, 0));
        assertThat(selection.page(8, thirds, new Paging(1, 2))).isEqualTo(new Paged<>(List.of(7L, 4L), 1, 2, 3));
        assertThat(selection.page(8, thirds, new Paging(2, 2)).items()).containsExactly(1L);
        assertThat(selection.page(10, thirds, new Paging(2, 2))).isEqualTo(new Paged<>(List.of(4L, 1L), 2, 2, 4));
        assertThat(selection.page(10, thirds, new Paging(3, 2)).items()).isEmpty();
        assertThat(tested).hasSize(10).doesNotHaveDuplicates();
    }
}
