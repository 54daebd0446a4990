package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reset-password", description = "Give an account a new password, and end its sign-ins.")
final class ResetPasswordCommand extends AdminSubcommand {

    @Parameters(index = "0", paramLabel = "EMAIL", description = "The account's address.")
    String email = "";

    @Option(
            names = "--password",
            paramLabel = "PASSWORD",
            arity = "0..1",
            interactive = true,
            description = "The new password; asked for if no value follows. By default one is made up and printed.")
    @Nullable
    String password;

    @Override
    public Integer call() throws IOException {
        Map<String, String> request =
                password == null ? Map.of("email", email) : Map.of("email", email, "password", password);
        JsonNode reply =
                admin.installation().internal(LaunchedService.PERMISSIONS, "POST", "operator/reset-password", request);
        System.out.println(
                password == null
                        ? "The new password of " + email + " is: "
                                + reply.required("password").asText()
                        : "The password of " + email + " has been changed.");
        return 0;
    }
}
