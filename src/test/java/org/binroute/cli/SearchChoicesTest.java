package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.SolverOptions;
import org.junit.jupiter.api.Test;

class SearchChoicesTest {
    @Test
    void warnsOfMoreThreadsThanCores() {
        SolverOptions options = SolverOptions.builder().threads(64).build();

        assertThat(SearchChoices.warnings(options, 2))
                .singleElement()
                .asString()
                .startsWith("64 threads must share 2 cores");
        assertThat(SearchChoices.warnings(options, 64)).isEmpty();
    }
}
