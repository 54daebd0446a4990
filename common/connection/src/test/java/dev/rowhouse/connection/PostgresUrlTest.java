package dev.rowhouse.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresUrlTest {
    @ParameterizedTest
    @ValueSource(strings = {"a+b=", "a/b+c==", "123/x", "p@ss", "a:b?c=d#e", "${x}$$", "100%", "a b", "pä,ß"})
    void aPasswordIsTakenAsWritten(String password) {
        PostgresUrl parsed = PostgresUrl.parse("postgres://ada:" + password + "@db.example/base?sslmode=require");

        assertThat(parsed.url().part("password")).hasValue(password);
        assertThat(parsed).hasToString("db.example:5432/base");
        assertThat(PostgresUrl.parse(parsed.text()).url().part("password")).hasValue(password);
    }

    @Test
    void percentSignsEscapeAndParametersStandForParts() {
        PostgresUrl parsed = PostgresUrl.parse("postgresql://[::1]:6432/a%20b?user=ada@corp&password=%25%2B+%C3%A4");

        assertThat(parsed.withDatabase("c").text()).isEqualTo("postgresql://ada%40corp:%25%2B%2B%C3%A4@[::1]:6432/c");
        assertThat(parsed.database()).isEqualTo("a b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://ada:s3cret@db/base",
                "postgres://ada:s3cret@db",
                "postgres://ada:s3cret/base",
                "postgres://ada:s3cret@db:70000/base",
                "postgres://ada:s3cret@a,b/base",
                "postgres://ada:s3cret@db/base?sslmode=required",
                "postgres://ada:s3cret@db/base?sslmod=require",
                "postgres://ada:s3cret@db/base?sslcert=/a.crt",
                "postgres://ada:s3cret@db/base?sslmode=require&sslrootcert=system"
            })
    void aRefusalNeverRepeatsThePassword(String url) {
        assertThatThrownBy(() -> PostgresUrl.parse(url))
                .isInstanceOf(InvalidUrlException.class)
                .hasMessageNotContaining("s3cret")
                .hasNoCause();
    }

    @Test
    void aMessageLosesItsPasswords() {
        assertThat(ServerUrl.hidePasswords("Unknown: 'redis://:a/b@c@host?password=d&db=1'"))
                .isEqualTo("Unknown: 'redis://:***@host?password=***&db=1'");
    }
}
