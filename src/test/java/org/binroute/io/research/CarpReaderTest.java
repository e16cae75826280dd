package org.binroute.io.research;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarpReaderTest {
    private static final String TRIANGLE = """
             NOMBRE : triangle
             COMENTARIO : 31. (cota superior)
             VERTICES : 3
             ARISTAS_REQ : 2
             ARISTAS_NOREQ : 1
             VEHICULOS : 1
             CAPACIDAD : 9
             TIPO_COSTES_ARISTAS : EXPLICITOS
             COSTE_TOTAL_REQ : 27
             LISTA_ARISTAS_REQ :
             ( 1, 2)   coste 10   demanda 4
             ( 3, 2)   coste 17   demanda 5
             LISTA_ARISTAS_NOREQ :
             ( 1, 3)   coste 4
             DEPOSITO :   3
            """;

    @Test
    void eachRequiredEdgeIsAPointThatIsServedInEitherDirection() {
        Problem problem = read(TRIANGLE);

        assertThat(problem.depots().get(0).id()).isEqualTo("3");
        assertThat(problem.vehicleTypes().get(0).capacity()).containsExactly(9);
        assertThat(problem.vehicleTypes().get(0).count()).isEqualTo(Integer.MAX_VALUE);
        assertThat(problem.points()).extracting(point -> point.waste(0)).containsExactly(4.0, 5.0);
        assertThat(cost(problem, "s1 up", "s2 down")).isEqualTo(4 + 10 + 17);
        assertThat(cost(problem, "s1 up", "s2 up")).isEqualTo(4 + 10 + 14 + 17 + 14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ARISTAS_REQ : 2 | ARISTAS_REQ : 3 | line 4: ARISTAS_REQ is 3, but the file lists 2
            ( 3, 2)         | ( 4, 2)         | line 12: there is no vertex 4
            coste 17        | coste 1,7       | line 12: expected a line such as
            demanda 5       | demanda -5      | line 12: the demand must not be negative
            CAPACIDAD       | CAPACIDA        | line 7: unknown keyword
            EXPLICITOS      | EUCLIDEOS       | line 8: only EXPLICITOS
            DEPOSITO :   3  | ''              | DEPOSITO is missing
            VEHICULOS       | VERTICES        | line 6: VERTICES is given twice
            """)
    void namesWhatIsWrong(String old, String replacement, String message) {
        assertThatThrownBy(() -> read(TRIANGLE.replace(old, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("triangle.dat")
                .hasMessageContaining(message);
    }

    private static Problem read(String text) {
        return ProblemFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "triangle.dat");
    }

    private static double cost(Problem problem, String first, String second) {
        List<Stop> stops =
                List.of(new Stop.Visit("s1", false, List.of(), first), new Stop.Visit("s2", false, List.of(), second));
        Verdict verdict = Checker.check(
                problem,
                Plan.builder("triangle").addRoute(new Route("truck", 0, stops)).build());
        return verdict.cost();
    }
}
