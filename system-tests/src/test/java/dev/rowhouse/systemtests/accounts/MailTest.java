package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.tokens.TestToken;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A permissions-service that has an SMTP server, called as the gateway would call it. */
class MailTest extends SystemTest {
    private static final String NEW_PASSWORD = "another horse 43";
    private static final Pattern LINK = Pattern.compile("http://\\S+");

    private static GreenMail smtp;
    private static Replica service;
    private static Api api;

    @BeforeAll
    static void start(Installation rowhouse) throws Exception {
        int port = Installation.freePort();
        smtp = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        startSmtp();
        service = Replica.of(
                rowhouse,
                "permissions-service",
                Map.of(
                        "ROWHOUSE_SMTP_HOST", "127.0.0.1",
                        "ROWHOUSE_SMTP_PORT", Integer.toString(port),
                        "ROWHOUSE_SMTP_STARTTLS", "DISABLED",
                        "ROWHOUSE_SMTP_USERNAME", "rowhouse",
                        "ROWHOUSE_SMTP_PASSWORD", "letmesend",
                        "ROWHOUSE_SMTP_FROM", "rowhouse@example.com"));
        api = Api.of(service.url())
                .at("/api/")
                .withHeader("X-Tenant", "default")
                .withHeader("X-Rowhouse-Public-Url", rowhouse.url());
    }

    @AfterAll
    static void stop() {
        smtp.stop();
        service.close();
    }

    @Test
    void anAddressMustBeVerifiedBeforeItAnswersAnInvitation() throws Exception {
        User bo = User.signUp(api, "Bo");
        Invitation invitation = Invitation.send(newWorkspace("Shop"), bo.email());

        invitation.acceptAs(bo).fails(401, "ERROR_EMAIL_VERIFICATION_REQUIRED");
        invitation.rejectAs(bo).fails(401, "ERROR_EMAIL_VERIFICATION_REQUIRED");
        String link = linkIn(mailTo(bo.email(), "Confirm"));
        JsonNode verified =
                api.post("user/verify-email/", object("token", tokenOf(link))).ok();

        assertThat(link).startsWith(rowhouse.url() + "/verify-email-address/");
        assertThat(verified.at("/user/email_verified").asBoolean()).isTrue();
        assertThat(verified.has("access_token")).isFalse();
        invitation.acceptAs(bo).ok();
    }

    @Test
    void theMailedLinkGoesOnlyToTheInvitedAndProvesTheirAddress() throws Exception {
        String email = newAddress();
        Invitation invitation = Invitation.send(newWorkspace("Café\nBcc: eve@example.com"), email, "message", "Grüße");
        MimeMessage mail = mailTo(email, "invites");

        JsonNode signedUp = signUpWith(email, tokenOf(linkIn(mail)));

        assertThat(invitation.json().has("link")).isFalse();
        assertThat(mail.getSubject()).isEqualTo("Ada invites you to Café Bcc: eve@example.com");
        assertThat(mail.getAllRecipients()).hasSize(1);
        assertThat(mail.getContent().toString()).contains("Grüße");
        assertThat(signedUp.at("/user/email_verified").asBoolean()).isTrue();
        assertThat(workspacesOf(signedUp)).hasSize(1);
    }

    @Test
    void aLinkThatTheInviterWasGivenProvesNothing() {
        String email = newAddress();
        Invitation withoutMail = Invitation.send(signUp("Ada").createWorkspace("Shop"), email);

        JsonNode signedUp = signUpWith(email, withoutMail.token());

        assertThat(signedUp.at("/user/email_verified").asBoolean()).isFalse();
        assertThat(workspacesOf(signedUp)).isEmpty();
    }

    @Test
    void aResetLinkWorksOnceAndEndsEverySignIn() throws Exception {
        User bo = User.signUp(api, "Bo");
        TestToken.create(bo.createWorkspace("Shop"));
        askForReset(bo.email()).noContent();
        String token = tokenOf(linkIn(mailTo(bo.email(), "Reset")));

        reset(token, "short").isInvalid("password");
        reset(token, NEW_PASSWORD).noContent();

        reset(token, "a third horse 44").fails(400, "BAD_TOKEN_SIGNATURE");
        bo.api().get("workspaces/").fails(401, "ERROR_INVALID_ACCESS_TOKEN");
        assertThat(User.signIn(api, bo.email(), NEW_PASSWORD)
                        .api()
                        .get("user/tokens-to-review/")
                        .ok())
                .hasSize(1);
    }

    @Test
    void aLinkServesOnlyItsPurposeAndItsAccount() throws Exception {
        User bo = User.signUp(api, "Bo");
        String verification = tokenOf(linkIn(mailTo(bo.email(), "Confirm")));

        reset(verification, NEW_PASSWORD).fails(400, "BAD_TOKEN_SIGNATURE");
        for (String token : List.of(verification.replaceFirst("^\\d+", "1"), "nonsense", bo.accessToken())) {
            api.post("user/verify-email/", object("token", token)).fails(400, "ERROR_INVALID_VERIFICATION_TOKEN");
        }
    }

    @Test
    void askingForMailRevealsNoAccountAndCannotFloodOne() {
        User bo = User.signUp(api, "Bo");
        String unknown = newAddress();

        askForReset(unknown).noContent();
        api.post("user/send-verify-email/", object("email", unknown)).noContent();
        IntStream.range(0, 12).forEach(attempt -> askForReset(bo.email()).noContent());

        await().until(() -> waitingFor(bo.email()).isEmpty());
        assertThat(received(bo.email(), "Reset")).hasSize(10);
        assertThat(received(unknown, "")).isEmpty();
    }

    @Test
    void aResetLinkCannotLeadToAnotherHost() {
        api.post(
                        "user/send-reset-password-email/",
                        object("email", newAddress(), "base_url", "https://elsewhere.example/reset"))
                .fails(400, "ERROR_HOSTNAME_IS_NOT_ALLOWED");
    }

    @Test
    void mailWaitsWhileTheServerIsDown() throws Exception {
        smtp.stop();
        User bo;
        try {
            bo = User.signUp(api, "Bo");
            await().until(() -> waitingFor(bo.email()).equals(List.of("1")));
        } finally {
            startSmtp();
        }

        rowhouse.sql()
                .execute(
                        "update platform.task set due_on = now(), lease = null where payload ->> 'recipient' = ?",
                        bo.email());
        // Any new mail wakes the queue, as its timer would.
        User.signUp(api, "Cy");

        assertThat(linkIn(mailTo(bo.email(), "Confirm"))).contains("/verify-email-address/");
    }

    @Test
    void anInvitationWhoseMailFailedSaysSoAndItsLinkAdmits() {
        User ada = User.signUp(api, "Ada");
        User bo = User.signUp(api, "Bo");
        Workspace shop = ada.createWorkspace("Shop");
        String email = newAddress();
        JsonNode delivered = afterMailing(ada, Invitation.send(shop, newAddress()));
        JsonNode toBo;
        JsonNode toNewcomer;
        smtp.stop();
        try {
            toBo = afterMailing(ada, Invitation.send(shop, bo.email()));
            toNewcomer = afterMailing(ada, Invitation.send(shop, email));
        } finally {
            startSmtp();
        }
        String accept = "workspaces/invitations/" + toBo.get("id") + "/accept/";
        String newcomersToken = tokenOf(toNewcomer.get("link").asText());

        assertThat(delivered.get("mail_state").asText()).isEqualTo("SENT");
        assertThat(delivered.has("link")).isFalse();
        assertThat(toBo.get("mail_state").asText()).isEqualTo("FAILED");
        bo.api().post(accept, object()).fails(401, "ERROR_EMAIL_VERIFICATION_REQUIRED");
        bo.api().post(accept, object("token", newcomersToken)).fails(401, "ERROR_EMAIL_VERIFICATION_REQUIRED");
        bo.api()
                .post(accept, object("token", tokenOf(toBo.get("link").asText())))
                .ok();
        JsonNode signedUp = signUpWith(email, newcomersToken);
        assertThat(signedUp.at("/user/email_verified").asBoolean()).isFalse();
        assertThat(workspacesOf(signedUp)).hasSize(1);
    }

    @Test
    void strangersLearnTheNamesOfStaffOnlyWithoutMail() {
        User.signUp(api, "Ada");

        assertThat(api.get("settings/").ok().get("staff_names")).isEmpty();
        assertThat(Api.of(rowhouse.url()).get("/api/settings/").ok().get("staff_names"))
                .isNotEmpty();
    }

    private static JsonNode afterMailing(User admin, Invitation invitation) {
        String path = "workspaces/invitations/" + invitation.json().get("id") + "/";
        return await().until(
                        () -> admin.api().get(path).ok(),
                        read -> !read.get("mail_state").asText().equals("PENDING"));
    }

    private static void startSmtp() {
        smtp.start();
        smtp.setUser("rowhouse@example.com", "rowhouse", "letmesend");
    }

    private static Workspace newWorkspace(String name) {
        return User.signUp(api, "Ada").createWorkspace(name);
    }

    private static String newAddress() {
        return "new-" + UUID.randomUUID() + "@example.com";
    }

    private static JsonNode signUpWith(String email, String token) {
        return api.post(
                        "user/",
                        object(
                                "name",
                                "Bo",
                                "email",
                                email,
                                "password",
                                User.PASSWORD,
                                "authenticate",
                                true,
                                "workspace_invitation_token",
                                token))
                .ok();
    }

    private static JsonNode workspacesOf(JsonNode signedUp) {
        return api.withToken(signedUp.get("access_token").asText())
                .get("workspaces/")
                .ok();
    }

    private Reply askForReset(String email) {
        return api.post(
                "user/send-reset-password-email/",
                object("email", email, "base_url", rowhouse.url() + "/reset-password"));
    }

    private static Reply reset(String token, String password) {
        return api.post("user/reset-password/", object("token", token, "password", password));
    }

    /** How often each unsent mail has been tried. */
    private List<String> waitingFor(String email) {
        return rowhouse.sql().column("select attempts from platform.task where payload ->> 'recipient' = ?", email);
    }

    private static MimeMessage mailTo(String email, String subject) {
        return await().until(() -> received(email, subject), mails -> !mails.isEmpty())
                .get(0);
    }

    private static List<MimeMessage> received(String email, String subject) {
        return Stream.of(smtp.getReceivedMessages())
                .filter(mail -> matches(mail, email, subject))
                .toList();
    }

    private static boolean matches(MimeMessage mail, String email, String subject) {
        try {
            return mail.getAllRecipients()[0].toString().equals(email)
                    && mail.getSubject().contains(subject);
        } catch (MessagingException unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    private static String linkIn(MimeMessage mail) throws IOException, MessagingException {
        return LINK.matcher(mail.getContent().toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static String tokenOf(String link) {
        return link.substring(link.lastIndexOf('/') + 1);
    }
}
